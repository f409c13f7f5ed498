package server

import "time"

func init() { declareFaults(patchFaults) }

func patchFaults() []Fault {
	return []Fault{
		fault("patch-does-nothing", "Answers a valid PATCH with success and changes nothing.",
			when(is(opPatch), hook(func(c *call) {
				c.do.commit = func(_ *call, old *resource, _ object) *resource { return old }
			}))),
		fault("patch-add-replaces", "Treats add as replace, so a list loses the entries that it had.",
			onPatchOp(func(op *patchOp) {
				if op.is("add") {
					op.op = "replace"
				}
			})),
		fault("parallel-patches-lose-updates", "Reads, edits and writes back without a lock, so parallel PATCH requests overwrite each other.",
			hook(func(c *call) {
				next := c.do.patchAll
				c.do.patchAll = func(c *call, doc object, ops []patchOp) error {
					c.unlocked(func() { time.Sleep(20 * time.Millisecond) })
					if c.target() == nil {
						return notFound("the resource has been deleted")
					}
					return next(c, doc, ops)
				}
			})),
		fault("patch-not-atomic", "Keeps the earlier operations of a PATCH when a later one fails.",
			aroundPatchOp(func(c *call, doc object, op patchOp, next func(patchOp) error) error {
				if err := next(op); err != nil {
					return err
				}
				_, err := c.do.write(c, c.target(), doc)
				return err
			})),
	}
}
