package explorer

import (
	"cmp"

	"example.com/traffic"
	"example.com/traffic/internal/kit/plain"
)

// A Path pairs two changes of color, by way of the faces that it lists.
type Path struct {
	From, To [2]int // each change, as the rays of the terminals on its two sides
	Faces    []Place
	Cost     int64 `json:",string"`
}

// paths splits a cut into the paths that pair its changes. It solves nothing: any way
// of following the crossings gives such paths, and those left over weigh 0.
//
// The gaps between two terminals are one node, a stretch, since steps there are free.
func paths(query []traffic.Terminal, gaps []Place, cut []Crossing) []Path {
	query = plain.Clockwise(query)
	type spot struct{ stretch, gap int } // gap counts on past the last ray
	ring := map[Place]spot{}
	for i, t := range query {
		next := query[(i+1)%len(query)].Ray
		for gap := t.Ray - 1; gap == t.Ray-1 || gap%len(gaps) != next-1; gap++ {
			ring[gaps[gap%len(gaps)]] = spot{i, gap}
		}
	}
	node := func(face Place) Place {
		if s, ok := ring[face]; ok {
			return gaps[query[s.stretch].Ray-1]
		}
		return face
	}
	exits := map[Place][]Crossing{}
	for _, c := range cut {
		exits[node(c.From)] = append(exits[node(c.From)], c)
	}
	sides := func(i int) (before, after traffic.Terminal) { return query[i], query[(i+1)%len(query)] }

	all := []Path{}
	for i := range query {
		// Going clockwise round black, a curve leaves the ring where black gives way to white.
		before, after := sides(i)
		if before.Color != traffic.Black || after.Color != traffic.White {
			continue
		}
		path, at := Path{From: [2]int{before.Ray, after.Ray}}, gaps[before.Ray-1]
		for len(exits[node(at)]) > 0 {
			c := exits[node(at)][0]
			exits[node(at)] = exits[node(at)][1:]
			for gap, to := ring[at].gap, ring[c.From].gap; gap != to && path.Faces != nil; gap += cmp.Compare(to, gap) {
				path.Faces = append(path.Faces, gaps[gap%len(gaps)])
			}
			path.Faces, path.Cost, at = append(path.Faces, c.From), path.Cost+int64(c.Weight), c.To
		}
		before, after = sides(ring[at].stretch)
		path.Faces, path.To = withoutLoops(append(path.Faces, at)), [2]int{before.Ray, after.Ray}
		all = append(all, path)
	}
	return all
}

// withoutLoops skips from each face to its last visit. A loop in a best cut weighs 0.
func withoutLoops(walk []Place) (path []Place) {
	last := map[Place]int{}
	for i, face := range walk {
		last[face] = i
	}
	for i := 0; i < len(walk); i = last[walk[i]] + 1 {
		path = append(path, walk[i])
	}
	return path
}
