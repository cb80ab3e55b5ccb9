package gen

// A Random is a SplitMix64 generator. It is spelled out here, and the families
// use integers alone, so that a seed gives the same bytes on every platform and
// Go release.
type Random struct{ state uint64 }

// NewRandom returns the generator for a seed.
func NewRandom(seed uint64) *Random { return &Random{seed} }

// Uint64 returns the next 64 random bits.
func (r *Random) Uint64() uint64 {
	r.state += 0x9e3779b97f4a7c15
	x := r.state
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Between returns a number from lo to hi, both included.
func (r *Random) Between(lo, hi int) int {
	return lo + int(r.Uint64()%(uint64(hi-lo)+1))
}

// Shuffle puts items in random order.
func Shuffle[T any](r *Random, items []T) {
	for i := len(items) - 1; i > 0; i-- {
		j := r.Between(0, i)
		items[i], items[j] = items[j], items[i]
	}
}
