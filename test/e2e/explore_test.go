package e2e

import "testing"

func TestAFindOfExploreBecomesAKnownFailureAndARegressionTest(t *testing.T) {
	binary := user(t)
	const id = "explore.user.answer.put-title"
	explore := func(seed string, flags ...string) []string {
		return append([]string{"explore", "--demo", "--max-requests", "300", "--seed", seed}, flags...)
	}
	fault := []string{"--fault", "put-answers-with-old-state"}

	expect(t, binary.Run(explore("1", "--out", "clean")...), 0, "Covered")
	expect(t, binary.Run(explore("1", append(fault, "--out", "first", "--write-known", "known.yaml", "--verbose")...)...), 1,
		id, "--features first/found/user.answer.put-title.feature")
	expect(t, binary.Run(explore("2", append(fault, "--out", "second", "--known", "known.yaml")...)...), 0)
	expect(t, binary.Run("diff", "first", "second"), 0)
	expect(t, binary.Run("diff", "clean", "first"), 1, id)

	regression := []string{"run", "--demo", "--profile", "custom", "--features", "first/found"}
	expect(t, binary.Run(append(regression, fault...)...), 1, id)
	expect(t, binary.Run(regression...), 0)
}
