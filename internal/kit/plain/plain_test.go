package plain

import (
	"testing"

	"example.com/traffic/internal/kit/gen"
)

func TestCostIsTheLibrarys(t *testing.T) {
	r := gen.NewRandom(1)
	for _, family := range gen.FamilyNames() {
		for range 40 {
			spec := gen.Spec{Family: family, Rows: r.Between(1, 14), Cols: r.Between(1, 14), Queries: 5, Run: r.Between(0, 2), Seed: r.Uint64()}
			spec.Terminals = r.Between(1, 2*(spec.Rows+spec.Cols))
			p, err := spec.Problem()
			if err != nil {
				t.Fatal(err)
			}
			for _, query := range append(p.Queries, nil) {
				want, err := p.Grid.Cost(t.Context(), query)
				if got := Cost(p.Grid, query); got != want || err != nil {
					t.Fatalf("%+v, %v: Cost = %d; want %d, %v", spec, query, got, want, err)
				}
			}
		}
	}
}
