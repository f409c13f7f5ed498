// Package naming derives every name of a run from its seed and the scenario's
// id, so that order, concurrency and new scenarios change nothing.
package naming

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"
)

// Marker is the seven characters that start every name of a run. The digit keeps
// it from being part of a word in a real person's data.
func Marker(seed uint64) string {
	sum := sha256.Sum256([]byte(strconv.FormatUint(seed, 10)))
	return "sp" + strconv.Itoa(int(sum[31])%10) + base36(sum, 4)
}

// Tag is the thirteen characters that start every name of one scenario. It is
// short because GitHub limits logins, which it makes from user names.
func Tag(marker, scenario string) string {
	return marker + base36(sha256.Sum256([]byte(scenario)), scenarioDigits)
}

// TagOfAttempt gives each attempt at a scenario, counted from 0, names of its own,
// since some servers keep the name of a deleted resource taken.
func TagOfAttempt(marker, scenario string, attempt int) string {
	if attempt > 0 {
		scenario += " " + strconv.Itoa(attempt)
	}
	return Tag(marker, scenario)
}

// TagIn returns the first tag of the run in text, or "".
func TagIn(marker, text string) string {
	_, after, found := strings.Cut(strings.ToLower(text), marker)
	if !found || len(after) < scenarioDigits {
		return ""
	}
	return marker + after[:scenarioDigits]
}

const scenarioDigits = 6

func base36(sum [sha256.Size]byte, length int) string {
	digits := strconv.FormatUint(binary.BigEndian.Uint64(sum[:])|1<<63, 36)
	return digits[len(digits)-length:]
}

// UnknownID is an id that no server has given out. It has a UUID's form, since
// many servers refuse other forms before they look anything up.
func UnknownID(marker, scenario string) string {
	sum := sha256.Sum256([]byte(scenario))
	return fmt.Sprintf("%s%x", unknownPrefix(marker), sum[:6])
}

func unknownPrefix(marker string) string {
	sum := sha256.Sum256([]byte(marker))
	return fmt.Sprintf("%x-%x-4000-8000-", sum[:4], sum[4:6])
}

// MadeUp reports whether the run invented this id, so that no one real has it.
func MadeUp(marker, id string) bool {
	return !strings.Contains(id, "/") && (strings.HasPrefix(id, unknownPrefix(marker)) || strings.HasPrefix(id, marker))
}
