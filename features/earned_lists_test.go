package features_test

// A reasonedList gives patterns of the rows that may pass on a broken server, under the reason why their titles hold there.
type reasonedList map[string]string

var trueOfAnAmnesiac = reasonedList{
	"It is about discovery, which this server answers rightly.": `
		rfc.discovery.* rfc.type.*.published rfc.patch.supported rfc.cursor.config entra.discovery.* okta.import.page-limit`,
	"It says that a name is kept, which is all that this server keeps.": `
		rfc.create.user rfc.create.group rfc.read.user rfc.read.group rfc.value.user-name-* rfc.value.group-name rfc.value.long-*-name
		entra.create.keeps-letter-case entra.limit.* entra.group.create okta.group.name-of-* rfc.quick.create entra.quick.create-group okta.quick.create-group`,
	"It says that a request is taken, and a read then finds the resource.": `
		rfc.value.any-order rfc.user.password rfc.create.whole-user rfc.create.without-* rfc.create.namesakes rfc.create.shared-*
		rfc.create.*-user-names rfc.create.duplicate-group-name rfc.delete.*-name-reusable rfc.*.own-name-in-other-case
		entra.connection.charset entra.create.unused-extension entra.create.sparse entra.create.nulls entra.create.mistyped-urn
		entra.group.microsoft-schema entra.validator.unknown-manager entra.validator.no-external-id
		okta.create.charset okta.password.* okta.group.same-name.* okta.spec-test.plain-json rfc.quick.plain-json rfc.quick.shared-*`,
	"It is about the answer, and says nothing of what is stored.": `
		rfc.create.*-status rfc.delete.*-status rfc.create.answer-is-complete rfc.replace.group-answer rfc.attribute.*.returned-on-write
		rfc.media.accept-* rfc.media.no-accept rfc.list.unknown-parameter rfc.paging.not-a-number rfc.me.served-or-501 rfc.error.patch-or-501
		rfc.patch.remove-non-member-status rfc.bulk.no-fail-on-errors-in-response rfc.bulk.most-operations
		rfc.cursor.count-too-large rfc.cursor.default-method rfc.attributes.*keeps-id
		entra.connection.flagged okta.connection.* okta.create.user okta.group.create okta.update.answer
		okta.spec-test.content-type-on-get okta.spec-test.capitals-in-filter`,
	"It says that a query finds nothing.": `
		rfc.list.no-*match rfc.filter.unknown-attribute rfc.delete.*-not-listed
		entra.connection.unknown-* entra.connection.empty-array okta.spec-test.empty-list rfc.quick.unknown-attribute`,
	"It says that something is not stored or not shown.": `
		rfc.*.no-external-id rfc.create.empty-* rfc.create.*-ignored rfc.replace.id-ignored rfc.replace.group-never-creates rfc.delete.id-not-reused
		rfc.attribute.*.wrong-type rfc.attribute.*.read-only* rfc.attribute.*.never-returned rfc.patch.password-not-returned rfc.patch.read-only-kept
		rfc.attributes.read rfc.attributes.ignores-case rfc.attributes.excluded-several entra.create.without-active
		rfc.quick.password rfc.quick.attributes`,
	"It says that another resource is left alone.": `rfc.create.existing-id rfc.delete.outer-keeps-inner`,
}

var trueOfAStone = reasonedList{
	"It says that a write does not change something.": `
		rfc.user.user-name-stays rfc.attribute.*.immutable rfc.attribute.*.read-only* rfc.replace.*-ignored rfc.replace.*-never-creates
		rfc.replace.unknown-member rfc.patch.member-is-immutable rfc.patch.read-only-kept rfc.patch.password-not-returned rfc.quick.delete`,
	"It says that a write leaves the rest alone; another row shows that it is applied.": `
		rfc.*.user-keeps-memberships rfc.replace.id-of-another rfc.*.other*-untouched rfc.patch.excluded-members-stay rfc.patch.add-filtered-no-match
		rfc.quick.*-keeps-membership`,
	"Its write is meant to change nothing that a read shows.": `
		rfc.user.password rfc.*.own-name-in-other-case rfc.patch.add-existing-*timestamp rfc.patch.add-existing-value rfc.patch.remove-non-member*
		rfc.patch.remove-spares-longer-value rfc.patch.remove-no-match entra.enable-again.* okta.password.* okta.group.same-name.*
		*.quick.remove-absent entra.quick.members-in-order okta.quick.same-name`,
	"It is about the answer, and says nothing of what is stored.": `
		rfc.delete.*-then-* rfc.error.*-unknown-* rfc.error.patch-or-501 rfc.etag.after-* entra.update.answers-200.*`,
}

var trueOfAPushover = reasonedList{
	"It says that a write has no effect, whether or not it is refused.": `
		rfc.user.user-name-stays rfc.attribute.*.immutable rfc.attribute.*.read-only-patch rfc.replace.*-never-creates rfc.replace.unknown-member
		rfc.patch.member-is-immutable rfc.patch.read-only-kept rfc.create.group-name-taken okta.members.unknown-in-push.*`,
	"It allows both a refusal and a success.": `rfc.paging.not-a-number rfc.cursor.count-too-large`,
}

var trueWithoutARead = reasonedList{
	"It is about the answer, and says nothing of what is stored.": `
		rfc.error.malformed-create rfc.quick.replace-no-match rfc.quick.delete-status rfc.quick.create-race`,
	"It says that a name is refused, and reads what a server makes that takes it.": `rfc.quick.duplicate-of-inactive`,
	"It says that a name is refused, and fails on any other answer.":               `rfc.quick.duplicate-in-other-case`,
	"It sends no name by which a read could find what was refused.":                `rfc.user.user-name-required`,
}
