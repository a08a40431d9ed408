def build(records):
    return "".join(["item" + str(i) + "," + str(i * 7 % 1000) + ";" for i in range(records)])


def scan(text):
    total = start = 0
    for i, character in enumerate(text):
        if character == ",":
            total += i - start
            start = i + 1
        elif character == ";":
            total += int(text[start:i])
            start = i + 1
    return total


def run():
    return sum(scan(build(5000 + turn)) for turn in range(12))
