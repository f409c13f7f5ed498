package result

import "slices"

// Harm is what a broken rule costs. It orders findings; the level decides their outcome.
type Harm string

// The harms.
const (
	// HarmAccess means that someone keeps or gains access, or that a secret leaks.
	HarmAccess Harm = "access"
	// HarmData means that data is lost or wrong.
	HarmData Harm = "data"
	// HarmSync means that provisioning fails or stalls.
	HarmSync Harm = "sync"
	// HarmForm is the letter of the source; no known client suffers.
	HarmForm Harm = "form"
)

// Harms lists them, worst first.
var Harms = []Harm{HarmAccess, HarmData, HarmSync, HarmForm}

// Rank is 0 for the worst harm. A row without one, such as a team's own, comes last.
func (h Harm) Rank() int {
	if rank := slices.Index(Harms, h); rank >= 0 {
		return rank
	}
	return len(Harms)
}
