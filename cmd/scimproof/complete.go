package main

import (
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/inventory"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/server/builtin"
)

// flagChoices give the values of a flag, each with a description. They are asked only
// when a shell completes, and an error then shows as soon as the command runs.
var flagChoices = map[string]func() map[string]string{
	"only": scenarioTitles,
	"skip": scenarioTitles,
	"profile": func() map[string]string {
		choices := map[string]string{suite.ClientProfiles: "every identity provider"}
		profiles, _ := suite.Profiles()
		for _, profile := range profiles {
			choices[profile.Name] = profile.Title
		}
		return choices
	},
	"fault": func() map[string]string {
		choices := map[string]string{}
		for _, fault := range builtin.Faults() {
			choices[fault.Name] = fault.Description
		}
		return choices
	},
	"tags": func() map[string]string {
		choices := map[string]string{"@must": "", "@should": "", "@quick": ""}
		for _, harm := range result.Harms {
			choices["@harm:"+string(harm)] = ""
		}
		return choices
	},
}

func scenarioTitles() map[string]string {
	titles := map[string]string{}
	scenarios, _ := inventory.Scenarios(inventory.Scope{})
	for _, s := range scenarios {
		if s.Each == "" {
			titles[s.ID] = s.Title
		}
	}
	return titles
}

// completeFlags has the shell complete ids, profiles, faults and tags wherever a command takes them.
func completeFlags(root *cobra.Command) {
	for _, command := range root.Commands() {
		for name, choices := range flagChoices {
			// This fails for a flag that the command does not have.
			_ = command.RegisterFlagCompletionFunc(name, func(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
				return completions(choices(), typed)
			})
		}
	}
}

// completions finishes the last item of a list such as rfc,en.
func completions(choices map[string]string, typed string) (matching []string, _ cobra.ShellCompDirective) {
	done := typed[:strings.LastIndex(typed, ",")+1]
	for _, name := range slices.Sorted(maps.Keys(choices)) {
		if strings.HasPrefix(done+name, typed) {
			matching = append(matching, cobra.CompletionWithDesc(done+report.Printable(name), report.Printable(choices[name])))
		}
	}
	return matching, cobra.ShellCompDirectiveNoFileComp
}
