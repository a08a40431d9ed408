def run():
    syllables = ["ka", "lo", "mi", "ren", "tu", "vash", "e", "dor", "pi", "sul", "an", "gro", "hy"]
    counts = {}
    seed = 1
    for _ in range(400000):
        seed = seed * 16807 % 2147483647
        word = syllables[seed % 13] + syllables[seed % 12] + syllables[seed % 11]
        counts[word] = counts.get(word, 0) + 1
    return sum(len(word) * count * count for word, count in counts.items())
