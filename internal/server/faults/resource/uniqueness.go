package resource

import (
	"net/http"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(conflictFaults) }

func conflictFaults() []faults.Fault {
	unchecked := hook.Enforce("User", "userName", hook.NotUnique)
	firstNames, firstGroupNames := map[*server.Resource]string{}, map[*server.Resource]any{}
	sharedNames := hook.Enforce("Group", "displayName", hook.NotUnique)
	return []faults.Fault{
		faults.New("allows-duplicate-username", "Lets two users have the same userName.", unchecked),
		faults.New("uniqueness-is-case-sensitive", "Lets two users have names that differ only in letter case.",
			unchecked, hook.ConflictIf(func(_ *server.Call, other *server.Resource, next server.Object) bool {
				return other.Attrs["userName"] == next["userName"]
			})),
		faults.New("uniqueness-skips-inactive", "Lets a new user take the userName of an inactive one.",
			unchecked, hook.ConflictIf(func(_ *server.Call, other *server.Resource, next server.Object) bool {
				return other.Attrs["active"] != false && hook.ShareName(other.Attrs, next)
			})),
		faults.New("put-skips-uniqueness", "Checks that a userName is free on create, but not on PUT.",
			unchecked, hook.ConflictIf(func(c *server.Call, other *server.Resource, next server.Object) bool {
				return c.Op != server.OpReplace && hook.ShareName(other.Attrs, next)
			})),
		faults.New("uniqueness-forgets-renames", "Checks a userName against the names with which users were created.",
			unchecked, hook.AfterCreate(func(_ *server.Call, r *server.Resource) { firstNames[r] = hook.FoldedName(r.Attrs) }),
			hook.ConflictIf(func(_ *server.Call, other *server.Resource, next server.Object) bool {
				return firstNames[other] == hook.FoldedName(next)
			})),
		faults.New("uniqueness-ignores-punctuation", "Takes user names that differ only in dots and underscores for the same.",
			hook.ConflictIf(func(_ *server.Call, other *server.Resource, next server.Object) bool {
				return strings.ReplaceAll(hook.FoldedName(other.Attrs), "_", ".") == strings.ReplaceAll(hook.FoldedName(next), "_", ".")
			})),
		faults.New("display-name-is-unique", "Refuses a user whose displayName another user has.",
			hook.ConflictIf(func(_ *server.Call, other *server.Resource, next server.Object) bool {
				return next["displayName"] != nil && other.Attrs["displayName"] == next["displayName"]
			})),
		faults.New("emails-are-unique", "Refuses a user who shares any email address with another.",
			hook.ConflictIf(func(_ *server.Call, other *server.Resource, next server.Object) bool {
				return hook.ShareEmail(other.Attrs, next)
			})),
		faults.New("create-merges-by-email", "Overwrites the user who has a new user's email address.",
			hook.UpsertBy(func(c *server.Call, other *server.Resource) bool { return hook.ShareEmail(other.Attrs, c.Body) })),
		faults.New("duplicate-returns-existing", "Answers a duplicate with 201 and the resource that has the name.",
			hook.OnDuplicate(func(c *server.Call, holder *server.Resource, _ error) (*server.Response, error) {
				return c.Show(http.StatusCreated, holder), nil
			})),
		faults.New("refused-duplicate-overwrites", "Refuses a duplicate after writing its values over the first resource.",
			hook.OnDuplicate(func(c *server.Call, holder *server.Resource, refusal error) (*server.Response, error) {
				next, _ := c.ReadResource() // it was read once already
				c.Store.Update(holder, next)
				return nil, refusal
			})),
		faults.New("refused-duplicate-is-stored", "Refuses a duplicate after storing it.",
			hook.OnDuplicate(func(c *server.Call, _ *server.Resource, refusal error) (*server.Response, error) {
				next, _ := c.ReadResource() // it was read once already
				c.Commit(nil, next)
				return nil, refusal
			})),
		faults.New("conflict-lacks-scim-type", "Leaves scimType out of the 409 for a duplicate.",
			hook.SwapScimType(server.Uniqueness, "")),
		faults.New("groups-may-share-a-name", "Lets two groups have the same displayName, and says so.",
			sharedNames, hook.Declare("Group", "displayName", hook.NotUnique)),
		faults.New("rename-skips-uniqueness", "Checks that a group's name is free on create, but not on PATCH.",
			hook.When(hook.All(hook.Is(server.OpPatch), hook.On("Group")), hook.SkipChecks)),
		faults.New("first-group-name-stays-taken", "Refuses a new group the name with which another was created, even after a rename.",
			hook.AfterCreate(func(_ *server.Call, r *server.Resource) { firstGroupNames[r] = r.Attrs["displayName"] }),
			hook.When(hook.All(hook.Is(server.OpCreate), hook.On("Group")), hook.RefuseBodies(http.StatusConflict, server.Uniqueness, func(c *server.Call) bool {
				name := server.AsString(c.Body["displayName"])
				return slices.ContainsFunc(c.Store.ByKind[c.Kind], func(other *server.Resource) bool { return firstGroupNames[other] == name })
			}))),
		faults.New("rename-conflicts-with-itself", "Refuses a PATCH that repeats a group's own name as a duplicate.",
			hook.When(hook.On("Group"), hook.RefuseOps(http.StatusConflict, server.Uniqueness, hook.OpPathIs(""), func(_ *server.Call, doc server.Object, op server.PatchOp) bool {
				return server.AsString(server.AsObject(op.Value)["displayName"]) == doc["displayName"]
			}))),
		faults.New("external-id-must-be-unique", "Refuses a user whose externalId another has, even an inactive one.",
			hook.Enforce("User", "externalId", server.Unique)),
		faults.New("put-conflicts-with-itself", "Refuses a PUT that repeats the user's own userName as a duplicate.",
			hook.When(hook.All(hook.Is(server.OpReplace), hook.On("User")), hook.RefuseWrites(http.StatusConflict, server.Uniqueness, func(_ *server.Call, old, next server.Object) bool {
				return old["userName"] == next["userName"]
			}))),
		faults.New("uniqueness-ignores-accents", "Takes user names that differ only in their accents for the same.",
			hook.ConflictIf(func(_ *server.Call, other *server.Resource, next server.Object) bool {
				return withoutAccents(hook.FoldedName(other.Attrs)) == withoutAccents(hook.FoldedName(next))
			})),
	}
}

func withoutAccents(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(text))
}
