// Command floor only reads a file: what start-up and input cost any plain Go solver.
package main

import "os"

func main() {
	if _, err := os.ReadFile(os.Args[len(os.Args)-1]); err != nil {
		os.Exit(1)
	}
}
