package narrow

import (
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// groupFaults are those of a membership table that is kept apart from its group.
func groupFaults() []faults.Fault {
	onGroups := func(hooks ...server.Hook) server.Hook { return hook.When(hook.On("Group"), hooks...) }
	return []faults.Fault{
		faults.New("replace-drops-staying-members", "Inserts the new members of a replace and then deletes the old, those who should stay included.",
			onGroups(onStep(func(s step) error {
				before := server.MemberIDs(s.doc)
				err := s.proceed()
				if s.Is("replace") && strings.EqualFold(s.Path, "members") {
					server.DropMembers(s.doc, func(id string) bool { return before[id] })
				}
				return err
			}))),
		faults.New("member-change-undoes-rename", "Reloads the group to remove a member, and so loses a rename earlier in the same PATCH.",
			onGroups(onStep(func(s step) error {
				if s.Is("remove") && strings.HasPrefix(s.Path, "members") {
					s.doc["displayName"] = s.call.Target().Attrs["displayName"]
				}
				return s.proceed()
			}))),
		faults.New("nested-group-takes-its-members-along", "Removes with a nested group those of its members who are also direct members.",
			onGroups(hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
				staying := server.MemberIDs(next)
				for id := range server.MemberIDs(old) {
					if nested := c.Store.ByID[id]; nested != nil && !staying[id] {
						inside := server.MemberIDs(nested.Attrs)
						server.DropMembers(next, func(member string) bool { return inside[member] })
					}
				}
			}))),
		faults.New("put-keeps-patched-members", "Cannot remove by PUT a member who was added by PATCH.", onGroups(keepPatchedMembers())),
	}
}

func keepPatchedMembers() server.Hook {
	patchedIn := map[place]bool{}
	return hook.OnUpdate(func(c *server.Call, old, next server.Object) {
		before, after := server.MemberIDs(old), server.MemberIDs(next)
		for id := range after {
			if !before[id] {
				patchedIn[place{c.ID, id}] = c.Op == server.OpPatch
			}
		}
		for _, member := range server.ObjectsIn(old["members"]) {
			if id := server.AsString(member["value"]); c.Op == server.OpReplace && !after[id] && patchedIn[place{c.ID, id}] {
				next["members"] = append(server.AsList(next["members"]), member)
			}
		}
	})
}
