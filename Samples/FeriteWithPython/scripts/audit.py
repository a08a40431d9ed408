# Python calls ferite.
import rules

limit = rules.Limit(100)
over = limit.over([40, 250, 99, 101])
print("%d over the %s" % (len(over), limit))
for amount in over:
    print(amount - limit.most)
