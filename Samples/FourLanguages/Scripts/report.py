def listing(numbers, is_marked):
    return " ".join("%d%s" % (number, "*" if is_marked(number) else "") for number in numbers)
