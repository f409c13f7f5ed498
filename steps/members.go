package steps

import (
	"github.com/scimproof/scimproof/internal/scenario"
	"github.com/scimproof/scimproof/internal/scimjson"
)

func memberSteps() []Step {
	return []Step{
		{Kind: Check, Phrase: `reading {name} back shows (no members|exactly the member[s] {names})`, run: onResource(showsMembers),
			Meaning: "A fresh read of the group has these members, each once, and no others."},
	}
}

func showsMembers(w *scenario.World, group *scenario.Resource, c call) error {
	members, err := w.Resources(c.names(1))
	if err != nil {
		return err
	}
	return expectMembers(w, group, members)
}

func expectMembers(w *scenario.World, group *scenario.Resource, members []*scenario.Resource) error {
	e, err := w.Read(group)
	if err != nil {
		return err
	}
	body, err := jsonBody(e)
	if err != nil {
		return err
	}
	var ids []string
	for _, member := range scimjson.List(body, "members") {
		ids = append(ids, scimjson.Text(scimjson.Field(member, "value")))
	}
	if err := expectIDs(w, "members", members, ids, false); err != nil {
		return withSymptom(err, "Group.members")
	}
	group.Known, group.Fresh = body, true
	group.Watched = scimjson.Merge(group.Watched, scimjson.Object{"members": []any{scimjson.Object{"value": ""}}})
	return nil
}
