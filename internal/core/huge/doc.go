// Package huge allocates large arrays on 2 MiB pages.
//
// On an easy input, first touching 4 KiB pages takes longer than parsing and
// solving together. A huge page is one fault where those are 512.
//
// As a guest in another program, it asks only for the huge pages that lie wholly
// within an array, which costs no memory. A command that calls [Claim] gets more.
package huge
