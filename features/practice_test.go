package features_test

import (
	"slices"
	"testing"

	"github.com/scimproof/scimproof/features"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/catalogue"
)

// A row prints its level beside its source, and must not put a SHOULD into the RFC's mouth.
func TestAWarningRestsOnARecommendationOrSaysThatItIsPractice(t *testing.T) {
	requirements, err := catalogue.Load(features.FS)
	if err != nil {
		t.Fatal(err)
	}
	recommended := map[string]bool{}
	for _, requirement := range requirements {
		recommended[requirement.ID] = requirement.Level == result.Should
	}
	for _, s := range groupBy(allScenarios(t), byProfile)["rfc"] {
		switch practice := slices.Contains(s.Tags, "@source:practice"); {
		case s.Rule != "": // some only warn of a MUST that the RFCs' own examples break
		case practice && s.Level == result.Must:
			t.Errorf("%s rests on practice, so it can only warn", s.ID)
		case !practice && s.Level == result.Should && !slices.ContainsFunc(s.Covers, func(id string) bool { return recommended[id] }):
			t.Errorf("%s covers no recommendation, so it needs @source:practice", s.ID)
		}
	}
}
