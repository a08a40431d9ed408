import re


def run():
    lines = ["2024-%d-%d user%d@host%d.example GET /page/%d status=%d"
             % (i % 12 + 1, i % 28 + 1, i, i % 9, i * 37, 503 if i % 10 == 0 else 200) for i in range(200)]
    address = re.compile(r"([a-z0-9]+)@([a-z0-9]+)\.example")
    failure = re.compile(r"status=5[0-9][0-9]")
    digits = re.compile(r"[0-9]+")
    total = 0
    for _ in range(100):
        for line in lines:
            found = address.search(line)
            total += len(found.group(1)) + len(found.group(2))
            if failure.search(line):
                total += 1000
            total += len(digits.sub("#", line))
    return total
