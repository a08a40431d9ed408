package sys := import("sys");

func IsPrime(n : int) : bool {
    for var divisor := 2; divisor * divisor <= n; divisor++ do
        if sys.Mod(n, divisor) = 0 then return false;
    return n > 1;
}

func IsTwin(prime : int) : bool {
    return IsPrime(prime - 2) or IsPrime(prime + 2);
}

func Count(numbers : array(int)) : int {
    return len(numbers);
}

func Primes(limit : int) : array(int) {
    var count := 0;
    for var n := 0; n < limit; n++ do
        if IsPrime(n) then count++;

    var primes := [count]int;
    while count > 0 do
        if IsPrime(--n) then primes[--count] := n;
    return primes;
}
