my title = "Primes below", limit = 1;

until limit > 30 {
    limit = limit * 2;
}
