package traffic_test

import (
	"context"
	"fmt"
	"log"

	"example.com/traffic"
)

func Example() {
	grid, err := traffic.NewGrid(2, 3,
		[]int32{9, 4, 7},     // down from row 0
		[]int32{3, 8, 10, 5}) // along row 0, then row 1
	if err != nil {
		log.Fatal(err)
	}
	cost, err := grid.Cost(context.Background(), []traffic.Terminal{
		{Ray: 3, Weight: 19, Color: traffic.Black},
		{Ray: 9, Weight: 17, Color: traffic.White},
	})
	fmt.Println(cost, err)
	// Output: 12 <nil>
}

func ExampleGrid_Cut() {
	grid, err := traffic.NewGrid(2, 3, []int32{9, 4, 7}, []int32{3, 8, 10, 5})
	if err != nil {
		log.Fatal(err)
	}
	query := []traffic.Terminal{{Ray: 3, Weight: 19, Color: traffic.Black}, {Ray: 9, Weight: 17, Color: traffic.White}}
	cut, err := grid.Cut(context.Background(), query)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%d %d\n", cut.Colors[:3], cut.Colors[3:])
	fmt.Println(grid.CutEdges(query, cut.Colors))
	fmt.Println(grid.Verify(query, cut))

	cut.Cost = 11
	fmt.Println(grid.Verify(query, cut))
	// Output:
	// [0 1 1] [0 0 1]
	// [{{0 0} {0 1} 3} {{0 1} {1 1} 4} {{1 1} {1 2} 5}] <nil>
	// <nil>
	// the coloring costs 12, not the claimed 11
}
