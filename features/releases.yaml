# The scenarios of each release, oldest first, as changes from the release before.
# Old recordings and certificates are checked against this file, so a released entry never changes.
# Written by: go test ./internal/release -update
format: 1
releases:
  - version: 0.1.0
    profiles:
      entra:
        title: Microsoft Entra ID provisioning
        basis: fa963c0bd1e3fc20
        claims: [User.active, Group.members]
        scenarios:
          entra.connection.charset: d73a81341aada63c
          entra.connection.empty-array: 5676f08d503ed36a
          entra.connection.flagged: 3009100e50108c7f
          entra.connection.unknown-group: d12ea82c02fcafd8
          entra.connection.unknown-user: 1d8c45aa60bb5de8
          entra.connection.wrong-token: 33d8e20b4b675bfd
          entra.create.duplicate: e45cbb9d7e72625a
          entra.create.keeps-address: 4dbed2dc34e490d5
          entra.create.keeps-enterprise: 1569c06b8e82ee14
          entra.create.keeps-external-id: 6184c10e5f466c8c
          entra.create.keeps-letter-case: 517a2c5ebc223ee6
          entra.create.keeps-name: 2a0f3c7ab2e02b91
          entra.create.keeps-phones: a403010c2d2bc4e3
          entra.create.keeps-work-email: 54d5173b123caefa
          entra.create.mistyped-urn: bebd903480add4c2
          entra.create.nulls: 49c16e81937be30d
          entra.create.sparse: 979e399a7acec5fe
          entra.create.unused-extension: d86ec3d3bc2afccd
          entra.create.user: a391645b456bc197
          entra.delete.group: 8cf3fad6d6dfeb8d
          entra.delete.group-twice: d74034241ca65823
          entra.delete.member: a6f92afa3da30e9e
          entra.delete.name-is-free: ac59d14381045d00
          entra.delete.unknown-id: a3708e2c2048690e
          entra.delete.user: fdbcacad41285248
          entra.delete.user-twice: 96360daeff4363f6
          entra.disable-by-string.default: 68ad18c9673fafcc
          entra.disable.default: 786204e7b5832cda
          entra.disable.flagged: f352d0ad2e34410f
          entra.disable.with-changes.default: a5e29b669c1976ee
          entra.disable.with-changes.flagged: 248b0e8cbc00dad2
          entra.disabled.found.default: cf1dbe79e9347686
          entra.disabled.found.flagged: a0a02e1d88a24127
          entra.disabled.restore.default: f231f39690db1832
          entra.disabled.restore.flagged: 90451ba1650480ab
          entra.disabled.update.default: 3115103ce5b17bcc
          entra.disabled.update.flagged: df2115957d756377
          entra.discovery.camel-case: 88af2bd72e9a9342
          entra.discovery.schemas: 0caf781405ad797a
          entra.group.create: f306d590362387d8
          entra.group.duplicate: 25b3c647edc6b7c5
          entra.group.duplicate-is-409: 9ab181ed8d476817
          entra.group.external-id.flagged: bb55ff709f7c5374
          entra.group.keeps-external-id: 2f220b6c13a39d83
          entra.group.match: 2e971086ffe0eee1
          entra.group.match-other-case: 5be08f1622aea848
          entra.group.match-without-members: db67fa7a77af6da9
          entra.group.member-check: 72ebbe233ce2fd19
          entra.group.microsoft-schema: e3603e74d7c50cb0
          entra.group.read-without-members: 2fcb576e8c034a48
          entra.group.rename-to-taken.default: 2d2b388cd9854ce4
          entra.group.rename-to-taken.flagged: 86a871e2016cf727
          entra.group.rename.default: 84ca7a8ad4bd598c
          entra.group.rename.flagged: 38c6d128263a04d2
          entra.list.pages: 58b7ae19c72da5b3
          entra.manager.bare-id.default: 460480a441366e35
          entra.manager.change.default: 3127f7afd65cba03
          entra.manager.change.flagged: b4ec116a14949017
          entra.manager.check: 572f9da5be0648da
          entra.manager.clear.flagged: c8c5d18f2c20cded
          entra.manager.create: 3165535d89238b0e
          entra.manager.object.flagged: a05349c69cc27fd7
          entra.manager.remove.default: e558fc521f8db8cf
          entra.manager.short-path.default: dde439cba8cfc4ff
          entra.match.and: 57b2f9db5a849147
          entra.match.external-id: d81bf345f81020c7
          entra.match.guest: d749df4d017682a3
          entra.match.other-case: d070eba673b09554
          entra.match.plus-for-space: 892a330dcce2804b
          entra.match.unquoted-value: e6fee760662c7a99
          entra.match.user-name: ad3031eedaedc1df
          entra.match.work-email: 212dc463550bbb7f
          entra.members.add-again.default: f4886dd8ec70cf6b
          entra.members.add-another.default: 75bf0f151c0e5a8c
          entra.members.add-another.flagged: 7eb66de9683b321e
          entra.members.add-several.default: 690b81ded3044fde
          entra.members.add-several.flagged: 4cdc897586fc1456
          entra.members.add.default: 71c8c947f92ffca2
          entra.members.add.flagged: 0a70fd8dfcbf71ef
          entra.members.answers-204.default: 664b3ef95c76e389
          entra.members.remove-absent.default: 1a6866ea52d33712
          entra.members.remove-all.default: 3ec405e328e282dd
          entra.members.remove-all.flagged: 9e691cc6344c7985
          entra.members.remove-null-ref.default: 2ff14401f1a55cf2
          entra.members.remove.default: 075e97962b1ebe31
          entra.members.remove.flagged: 77d09ee11ff88ae0
          entra.members.rename.default: d7ad128ff3456326
          entra.members.rename.flagged: feb30a9007865eff
          entra.members.replace.flagged: 1cc641f772bc9ef9
          entra.members.swap.default: 534f55f39ef41eb1
          entra.members.swap.flagged: f861a4ef3afc3c61
          entra.members.user-agrees.default: da267240954d7a72
          entra.read.unknown-group: a566d2eb2966923f
          entra.read.unknown-user: 32bbd37ccef681ee
          entra.response.created-body: c72c6ad219bed826 rule
          entra.response.error-schema: 7317a96845b69d03 rule
          entra.response.id: 5bc41f7e014ba842 rule
          entra.response.json-body: 016e9afce57c4a0c rule
          entra.response.list-schema: 7cb81dabc9d9248e rule
          entra.response.media-type: e9955061fb799dcc rule
          entra.response.no-nulls-in-schemas: 0f55af480ce53e62 rule
          entra.response.scim-media-type: 51cae683996760f5 rule
          entra.roles.add.default: c0a7739354eca96b
          entra.roles.add.flagged: ff81b715a87f326f
          entra.roles.primary-path.default: 86c94dc64de6a064
          entra.roles.replace.flagged: e82ecd27d27e8902
          entra.roles.several: 15ef56195743d7a2
          entra.roles.single: 2f2f14bd4d5c8d89
          entra.scale.large-batch.flagged: be40ffa90d3f5ba7 opt-in:scale
          entra.scale.large-group.default: 1820f4263afc4ec9 opt-in:scale
          entra.scale.parallel.default: 6b22863219d6916f opt-in:scale
          entra.scale.parallel.flagged: ef0b00cc204a4096 opt-in:scale
          entra.story.group.default: 72739fb762cc305c
          entra.story.group.flagged: 0c335f23bce7f9c6
          entra.story.joiner.default: 9dfd526e115b084a
          entra.story.joiner.flagged: dc27df3d3546e222
          entra.story.leaver.default: ca8059faeeaced1b
          entra.story.leaver.flagged: 31425c7b6de3ea95
          entra.story.mover.default: 793d58fccfbbe7ec
          entra.story.mover.flagged: 2216f8b7eb9dc89c
          entra.story.rehire.default: 2e75b8c468d38807
          entra.story.rehire.flagged: 6b22da4ea2fbb344
          entra.update.add-name-part.flagged: 4c36f1a044347d9b
          entra.update.add-over-value.default: 49bd3e438b561503
          entra.update.add-over-value.flagged: 9a32b3646884ff8f
          entra.update.address-in-parts.default: ebf110f5854df0eb
          entra.update.address-part.default: 67dbf1814753937a
          entra.update.address-part.flagged: 2b41de645875d08a
          entra.update.answers-200.flagged: d912cce070b8e0e1
          entra.update.attribute.default: dbadff55ec7f4fdd
          entra.update.attribute.flagged: ca37c91c6d1cefc1
          entra.update.capital-in-path: 32776a1a86c566a6
          entra.update.email-in-parts.default: abfc690ff63a6076
          entra.update.enterprise.default: 89857b29e42cf135
          entra.update.enterprise.flagged: 6cee55e8e2f0a3e7
          entra.update.external-id.default: fc98aafd1ad2d6d5
          entra.update.external-id.flagged: b082c010aa1e8a3d
          entra.update.first-email.default: f56feaf9bdbb0f84
          entra.update.first-enterprise-value.default: c2f3b50c5bc94d47
          entra.update.first-enterprise-value.flagged: b154fd81ac0b426d
          entra.update.first-value.default: 6f6b89ca03dda534
          entra.update.first-value.flagged: ccb92d8e8a82c75e
          entra.update.name-part.default: 3b52356b6b04e3c5
          entra.update.name-part.flagged: 50605483a65ba042
          entra.update.new-entry.default: d7a2101c569d67a1
          entra.update.new-entry.flagged: 795762650b2246fe
          entra.update.no-path.flagged: f4463dcca46dd5f3
          entra.update.one-phone.default: a765c59f43f458de
          entra.update.one-phone.flagged: dfdd07a21f699789
          entra.update.remove.flagged: ac7a58cce6f5271e
          entra.update.several.default: 0a9ceb5dc1e56d5d
          entra.update.several.flagged: bcf51bfdeeb5f851
          entra.update.user-name.default: 01aefbbcb29d0ddc
          entra.update.user-name.flagged: c3049ecba74ca56f
          entra.update.work-email.default: 598ebf76e8651afe
          entra.update.work-email.flagged: 09e6c1baa4ea827a
      github-emu:
        title: GitHub Enterprise Managed Users
        basis: de2a5ab07521cd88
        claims: [patch, filter, index-paging, groups, User.*, Group.*]
        scenarios:
          github-emu.access.admin-scope: 996c61284f10dbb9 setting:admin-token
          github-emu.access.no-token: 052acd4bc415c937
          github-emu.access.scope-required: 2d67ea272c0f0061 setting:unscoped-token
          github-emu.access.wrong-token: 1c0d2ea2a5fb10af
          github-emu.addressing.groups-is-case-sensitive: 0c047fdeec069756
          github-emu.addressing.users-is-case-sensitive: f4376f7110606ade
          github-emu.audit.billing-manager: 2f024969395770d3 opt-in:admin-roles setting:audit-log-token
          github-emu.audit.create-group: 964c9d965fe60ad2 setting:audit-log-token
          github-emu.audit.create-user: 993254e8fec75a01 setting:audit-log-token
          github-emu.audit.delete-group: f8806038643027e1 setting:audit-log-token
          github-emu.audit.delete-user: 648e955c8f932cb4 setting:audit-log-token
          github-emu.audit.enterprise-owner: 287009835c92e0f4 opt-in:admin-roles setting:audit-log-token
          github-emu.audit.group-failures-and-reads: 0a6b5c4695c3a120 setting:audit-log-token
          github-emu.audit.restore: 775ac789873c0e81 setting:audit-log-token
          github-emu.audit.suspend: 0041673ec484c096 setting:audit-log-token
          github-emu.audit.update-group: eb93a7a171ab6676 setting:audit-log-token
          github-emu.audit.update-user: f2c4e8db3d214adb setting:audit-log-token
          github-emu.audit.user-failures-and-reads: 939fddf321ebad35 setting:audit-log-token
          github-emu.deactivate.patch-restores: 9845a39b0f8f7502
          github-emu.deactivate.patch-suspends: 28005056c68b63b7
          github-emu.deactivate.put-restores: 399ead0605d0bd24
          github-emu.deactivate.put-suspends: 5d6d2e66e131e1e8
          github-emu.deactivate.still-listed: 37f5dd88c718c4af
          github-emu.filter.display-name: e31e868f258f7557
          github-emu.filter.external-id: 2931ea1bf9ce479e
          github-emu.filter.group-display-name: 8ba69cc85eb59b24
          github-emu.filter.group-external-id: 5594d2dc531de85f
          github-emu.filter.group-id: 1551813d26c2ea05
          github-emu.filter.group-one-condition: 858236849732c2c6
          github-emu.filter.id: 976ccf4de0a31d43
          github-emu.filter.one-condition: fadfe932ff8a1514
          github-emu.filter.username: 3eb2a6c53296afc5
          github-emu.groups.add-members: a2fa9fa3109633d8
          github-emu.groups.create: 6d6f90e14ff6d0fe
          github-emu.groups.create-with-members: ba6305c2bc4a27c2
          github-emu.groups.delete: 26e19c6cb52bc80a
          github-emu.groups.duplicate: 05d91c80feb977f7
          github-emu.groups.exclude-members-list: a8505af9f7d36119
          github-emu.groups.exclude-members-read: 28b2d660e2ab3a99
          github-emu.groups.patch-renames: 3de72120a055da13
          github-emu.groups.put: dc5ee9112980a371
          github-emu.groups.put-renames: c64e673105437ae4
          github-emu.groups.remove-members: f9b562794766b067
          github-emu.groups.requires-display-name: 8d287a92a1504e51
          github-emu.groups.requires-external-id: b02f4ca8b27b3911
          github-emu.groups.requires-schemas: b98e4f2677ae10e2
          github-emu.groups.unknown-member: e0125d9a49660eb2
          github-emu.headers.accept-github: 0c3e68465d79194b
          github-emu.headers.accept-scim: 6ba2ede5c7775ee1
          github-emu.headers.user-agent-required: 4db188e96f9ea3a3
          github-emu.list.new-user: 160bd1ac3b8aaa84
          github-emu.list.no-match: 583e01e9c25226fe
          github-emu.logins.collision: 6eb1b0cf284ab50f
          github-emu.logins.doubled-dash: 792c731769c74c2c
          github-emu.logins.leading-dash: 49fc88ba1b629358
          github-emu.logins.punctuation: 1895d7cfa8cab008
          github-emu.logins.too-long: 7de5173b282bfafb
          github-emu.logins.trailing-dash: 7a56d02659181695
          github-emu.paging.groups: 30bb1c890a39fda2
          github-emu.paging.groups-default: 16ede3fee1c5dd0b opt-in:scale
          github-emu.paging.users: f529fb221cb48b0c
          github-emu.paging.users-default: e7a7f1fc5a71a95d opt-in:scale
          github-emu.patch.add-path: 89cb2b53c440f9a1
          github-emu.patch.add-value: 4ce10b9a5d9601fa
          github-emu.patch.duplicate: 4755fc6177f150c8
          github-emu.patch.filtered-path: 90ee6204878cabdb
          github-emu.patch.no-operations: 65a4281374a54f49
          github-emu.patch.remove: a7ca7d88abc1a68f
          github-emu.patch.replace-path: e1c79b0a68c6c8d0
          github-emu.patch.replace-value: 6981c5b7fc19ed04
          github-emu.patch.schemas-required: 868c77bfaf2f191e
          github-emu.patch.unknown-op: 25d8db7feacce5a2
          github-emu.put.duplicate: f52126263f1be3df
          github-emu.put.removes-what-is-left-out: ba06d64e1766f625
          github-emu.put.replaces: b28ff321ddf2b323
          github-emu.put.required: 27fee184f66b065c
          github-emu.rate.burst: f0c3134b57fb54dd
          github-emu.response.created-body: 2bae12d161f6b09a rule
          github-emu.response.documented-parameters: 4dd972cc3dd5bf73 rule
          github-emu.response.documented-route: 2ec1bb2a6b8d4d09 rule
          github-emu.response.documented-status: 61bceb6e7eb145d9 rule
          github-emu.response.error-schema: 356c1e5a82a732f1 rule
          github-emu.response.error-status: 51be73df10b67c1a rule
          github-emu.response.group-schema: c77f112542ab0640 rule
          github-emu.response.id: bc92c7f3ec352d4e rule
          github-emu.response.items-per-page: c468d301154f3d71 rule
          github-emu.response.json-body: 261c3243aa2fb25d rule
          github-emu.response.list-schema: f4163d25710fb881 rule
          github-emu.response.media-type: 73857558d345fd9b rule
          github-emu.response.member-ref-name: 5befd6e1c26990b3 rule
          github-emu.response.meta: 7d46e1bbe845188e rule
          github-emu.response.no-server-error: 9aae5b39bff54b92 rule
          github-emu.response.page-size: 486b4d0198f6973c rule
          github-emu.response.schemas-attribute: 857066f3d19bede0 rule
          github-emu.response.scim-media-type: bf76a1cc0514e3fd rule
          github-emu.response.user-schema: 1a6138b604d45a96 rule
          github-emu.roles.billing-manager: 8f223c7bd77b9393 opt-in:admin-roles
          github-emu.roles.billing-manager-guid: ecbb23403f3f0e17 opt-in:admin-roles
          github-emu.roles.billing-manager-other-guid: 6350c4c1a404dcf0 opt-in:admin-roles
          github-emu.roles.enterprise-owner: 4f229d0f3978a73e opt-in:admin-roles
          github-emu.roles.enterprise-owner-guid: 606b7a0f8e0679ba opt-in:admin-roles
          github-emu.roles.enterprise-owner-other-guid: d13198ef73a35c24 opt-in:admin-roles
          github-emu.roles.guest-collaborator: 88793036b6f1609e
          github-emu.roles.guest-collaborator-guid: 59daa341dba2b958
          github-emu.roles.unlisted: 2da3ccc8bd5e8412
          github-emu.roles.user-capitalised: ba0f057ccc3e4d0c
          github-emu.roles.user-guid: a86edd1515a7f9e6
          github-emu.users.create: 83e755b27a7a3b2f
          github-emu.users.delete: 6b89556ce4797058
          github-emu.users.deleted-for-good: bc86dccf0c916891
          github-emu.users.deleted-unlisted: cd83ebdccbdec3a6
          github-emu.users.duplicate: 00d06fbeddbbe659
          github-emu.users.get: bb578894388ca0ad
          github-emu.users.keeps-display-name: a655721f340d0115
          github-emu.users.keeps-emails: e8d5f537bdb97e99
          github-emu.users.keeps-formatted-name: 15a88709f86c7477
          github-emu.users.keeps-middle-name: 7ce49c126f9e3f5b
          github-emu.users.keeps-roles: 457e297a69975ebc
          github-emu.users.malformed-emails: 9fe2081682a09c22
          github-emu.users.malformed-json: cf03cec08d5fab7a
          github-emu.users.optional-name: 5d627ea9ffffe80d
          github-emu.users.reprovision: c24d51c1098f3bf9
          github-emu.users.requires-active: b93804120ccbe4be
          github-emu.users.requires-display-name: 4a6e052a2a873540
          github-emu.users.requires-email-primary: 2209c0d0c9d2578d
          github-emu.users.requires-email-type: b0f2d0f2933597cf
          github-emu.users.requires-email-value: a83ee759b7817143
          github-emu.users.requires-emails: dce903100eb1507b
          github-emu.users.requires-external-id: 7a757ce9c36dbf91
          github-emu.users.requires-family-name: 6c88cdbf07d783dc
          github-emu.users.requires-given-name: 7fd891f387a011d2
          github-emu.users.requires-schemas: cb863268b914f215
          github-emu.users.requires-username: 990e85b20ba4beeb
          github-emu.users.unknown-id: eb8a0c9b9b62affa
      github-enterprise-2020:
        title: GitHub enterprises, as documented in 2020
        basis: 818e43be32c70b37
        claims: [patch, index-paging, groups, User.*, Group.*]
        scenarios:
          github-enterprise-2020.access.no-token: 183512e3e09c4b9d
          github-enterprise-2020.access.wrong-token: df2ca4b8b4b41872
          github-enterprise-2020.addressing.enterprise-id: acde2434ed0e4708 setting:enterprise-id
          github-enterprise-2020.addressing.groups-is-case-sensitive: 4ff27b4c1e27c27c
          github-enterprise-2020.addressing.users-is-case-sensitive: 90626c444b8451ea
          github-enterprise-2020.deactivate.patch-deletes: 5ba1e9ef2f33fab7
          github-enterprise-2020.deactivate.put-deletes: f873a21a4c0596f8
          github-enterprise-2020.groups.add-members: a9b233bd0d19de6b setting:organization
          github-enterprise-2020.groups.create: 07a403599f748d4d setting:organization
          github-enterprise-2020.groups.create-with-members: 68743b2b24e8723a setting:organization
          github-enterprise-2020.groups.delete: ccbc55937871ad6b setting:organization
          github-enterprise-2020.groups.invite: fd95b039fdb03c50 setting:organization
          github-enterprise-2020.groups.named-after-organization: 9411d601c24165b4
          github-enterprise-2020.groups.patch-renames: f85bce36891494fa setting:organization setting:second-organization
          github-enterprise-2020.groups.put: f9212525d9a6bec8 setting:organization
          github-enterprise-2020.groups.remove-members: 2af92fa872efb17c setting:organization
          github-enterprise-2020.groups.requires-display-name: 3f7c9afe068888ee
          github-enterprise-2020.groups.requires-schemas: dd0f1dd25814808a setting:organization
          github-enterprise-2020.headers.accept-github: 5e6f213879df17d2
          github-enterprise-2020.headers.accept-github-v3: 1b105b154ba1fa9d
          github-enterprise-2020.headers.accept-scim: 01bcc629442f0d27
          github-enterprise-2020.list.no-match: e85fdabba06033fb
          github-enterprise-2020.list.whole: 51a2357ec5d9758b opt-in:full-list
          github-enterprise-2020.paging.groups: 96d7767d5ed74683 setting:organization setting:second-organization
          github-enterprise-2020.paging.users: 7ba36d38480323bf
          github-enterprise-2020.patch.add-path: 36702dcf0a9ba28e
          github-enterprise-2020.patch.add-value: 3f0db306b77f4d74
          github-enterprise-2020.patch.filtered-path: a148ae01de4638ac
          github-enterprise-2020.patch.no-operations: 3b13803ec965cd96
          github-enterprise-2020.patch.remove: 88f4a6dd32d6ef28
          github-enterprise-2020.patch.replace-path: c9538f373eb61548
          github-enterprise-2020.patch.replace-value: aeba0296b73bdfce
          github-enterprise-2020.patch.schemas-required: 18da0590ada15c3e
          github-enterprise-2020.patch.unknown-op: 3fc4d3d2c4e211dc
          github-enterprise-2020.put.removes-what-is-left-out: 76625e4f6e68009d
          github-enterprise-2020.put.replaces: 7a1afd72c5b4c4ae
          github-enterprise-2020.put.required: 2604a8118209708c
          github-enterprise-2020.response.created-body: 357975eff7dd8cdb rule
          github-enterprise-2020.response.documented-route: 3c1a41cd0938a913 rule
          github-enterprise-2020.response.documented-status: a5e80ca0dac583e9 rule
          github-enterprise-2020.response.error-schema: 5e82df1be7d83222 rule
          github-enterprise-2020.response.error-status: ea2a33517491db81 rule
          github-enterprise-2020.response.group-schema: ba1ef8ab2e635582 setting:organization rule
          github-enterprise-2020.response.id: b9e06896cdf5be43 rule
          github-enterprise-2020.response.items-per-page: 7e149f749494a971 rule
          github-enterprise-2020.response.json-body: ac99070bbfbdd787 rule
          github-enterprise-2020.response.list-schema: 995c978bc4968e93 rule
          github-enterprise-2020.response.media-type: 9d7149e21e7b4c7f rule
          github-enterprise-2020.response.member-ref-name: 7dd8be7b947d56c3 setting:organization rule
          github-enterprise-2020.response.meta: 228a021769522d77 rule
          github-enterprise-2020.response.no-server-error: 10aced6aee48d005 rule
          github-enterprise-2020.response.page-size: 32c62a66cd75620b rule
          github-enterprise-2020.response.schemas-attribute: 7b072780bbd5ebfc rule
          github-enterprise-2020.response.user-schema: 2fb01b595c756cc7 rule
          github-enterprise-2020.users.create: 1b19752f5087e110
          github-enterprise-2020.users.delete: 0f554b670aab1827
          github-enterprise-2020.users.deleted-for-good: 3bb04add46e33171
          github-enterprise-2020.users.get: 7b3e2084041b21a6
          github-enterprise-2020.users.keeps-emails: dd8ab05df220245a
          github-enterprise-2020.users.requires-email-primary: c39b8b8560d2c2f2
          github-enterprise-2020.users.requires-email-type: d773a5457920b011
          github-enterprise-2020.users.requires-email-value: eeb1cfdd18c2a232
          github-enterprise-2020.users.requires-emails: cef03ed2263cfd27
          github-enterprise-2020.users.requires-family-name: 2d742403f204d672
          github-enterprise-2020.users.requires-given-name: 4734547ddebc36e4
          github-enterprise-2020.users.requires-name: 96a9a58e789391ea
          github-enterprise-2020.users.requires-schemas: 6fa10366d730e3b4
          github-enterprise-2020.users.requires-username: 3ef3c69ebc1cf416
          github-enterprise-2020.users.unknown-id: 5847eaa31f9549b3
      github-ghes:
        title: GitHub Enterprise Server
        basis: de2a5ab07521cd88
        claims: [patch, filter, index-paging, groups, User.*, Group.*]
        scenarios:
          github-ghes.access.no-token: ab12d6ee276f778a
          github-ghes.access.personal-tokens-only: 449ff22f2376d193 setting:app-token
          github-ghes.access.scope-required: 388734f8e85a4dab setting:unscoped-token
          github-ghes.access.wrong-token: 8a641fdeee50d705
          github-ghes.addressing.enterprise-id: 4482e242d02c6317 setting:enterprise-id
          github-ghes.addressing.groups-is-case-sensitive: ca8636609ad23d8f
          github-ghes.addressing.users-is-case-sensitive: ecaaeb7ead4cf28d
          github-ghes.deactivate.patch-restores: 8ffd1c308f3cf85d
          github-ghes.deactivate.patch-suspends: 3bae25a014caa73a
          github-ghes.deactivate.put-restores: 52604dbf7376ae49
          github-ghes.deactivate.put-suspends: f59f64af17e16b4a
          github-ghes.deactivate.still-listed: 8f3ad114f44556c7
          github-ghes.filter.display-name: ceed49fd9236658a
          github-ghes.filter.external-id: 9578e3c9f4a20fc1
          github-ghes.filter.group-display-name: 524cef607df82100
          github-ghes.filter.group-external-id: ec9234d79a135429
          github-ghes.filter.group-id: d2bea06955238160
          github-ghes.filter.group-one-condition: 9b3385a1fe5cf293
          github-ghes.filter.id: ca2c31f83afb8407
          github-ghes.filter.one-condition: 6d1246b67fef72c1
          github-ghes.filter.username: 682f16754e0595e7
          github-ghes.groups.add-members: ee54707130038624
          github-ghes.groups.create: e4eb074e0f12a45c
          github-ghes.groups.create-with-members: c0653b3bace67972
          github-ghes.groups.delete: b8b968b8f375fd8a
          github-ghes.groups.duplicate: 78f7d52da8250740
          github-ghes.groups.exclude-members-list: a8c2e9d44a556c56
          github-ghes.groups.exclude-members-read: 8e98f56adbd07347
          github-ghes.groups.patch-renames: f5d0a5ed1d2595fc
          github-ghes.groups.put: 3568116d3839b9e0
          github-ghes.groups.put-renames: 61d9f7a7b46e8610
          github-ghes.groups.remove-members: f53c750a191f7eee
          github-ghes.groups.requires-display-name: 5cd804d2de2373d9
          github-ghes.groups.requires-external-id: 5def5b055dc31b2e
          github-ghes.groups.requires-schemas: d0a0e0639f432f86
          github-ghes.groups.unknown-member: 7bfe33e707bd1b6d
          github-ghes.headers.accept-github: 6a1b5ef64a75a681
          github-ghes.headers.accept-scim: 9d88a97789644080
          github-ghes.list.new-user: ea25c0b1c19304e0
          github-ghes.list.no-match: 7a5f96aa48fd1f40
          github-ghes.logins.collision: ff0b2f90726ad195
          github-ghes.logins.doubled-dash: f5d7f7fe14d80a68
          github-ghes.logins.leading-dash: 899fc41702329395
          github-ghes.logins.punctuation: 83a47e1e035a2a59
          github-ghes.logins.too-long: 61dfae1203145e83
          github-ghes.logins.trailing-dash: 85df3a5831183437
          github-ghes.paging.groups: afab36a739d43e7e
          github-ghes.paging.groups-default: c02e4f2938ff17aa opt-in:scale
          github-ghes.paging.users: 9bbefa6c7679ffab
          github-ghes.paging.users-default: e2d40c1c5e3105a2 opt-in:scale
          github-ghes.patch.add-path: 9e354af64748c27c
          github-ghes.patch.add-value: 008b38e148efbbef
          github-ghes.patch.duplicate: 5765470abf62039b
          github-ghes.patch.filtered-path: a415d72a9dca1585
          github-ghes.patch.no-operations: 3d464059d9b7ffa7
          github-ghes.patch.remove: a4a583e8742ea8e6
          github-ghes.patch.replace-path: 02b56d76f51ec269
          github-ghes.patch.replace-value: c4afc43a73945903
          github-ghes.patch.schemas-required: 052119da51f52db0
          github-ghes.patch.unknown-op: 75d7c79e0abc0b3d
          github-ghes.put.duplicate: f50a7e379bb846b7
          github-ghes.put.removes-what-is-left-out: 96ddd325d65842ab
          github-ghes.put.replaces: 1527d8104b4731c1
          github-ghes.put.required: fcad1aa161f2e85a
          github-ghes.rate.burst: d2f97f3085f1f402
          github-ghes.response.created-body: d580b890b47f1510 rule
          github-ghes.response.documented-parameters: 4ed4a7160eb6d562 rule
          github-ghes.response.documented-route: 8c37e6259c3ce971 rule
          github-ghes.response.documented-status: a4d56b29b1c01873 rule
          github-ghes.response.error-schema: 38dbf5195e7a65a9 rule
          github-ghes.response.error-status: 0f475f2361dba2c8 rule
          github-ghes.response.group-schema: 0a9f1210335612a2 rule
          github-ghes.response.id: ac02f03765bc3fbb rule
          github-ghes.response.items-per-page: ef33a4a25c6aaac0 rule
          github-ghes.response.json-body: 9787e3d4530695ab rule
          github-ghes.response.list-schema: cba9e4cb4b171436 rule
          github-ghes.response.media-type: 155ba623adf94b7c rule
          github-ghes.response.member-ref-name: 8f3ea399cf6d7425 rule
          github-ghes.response.meta: e767f076be7b269c rule
          github-ghes.response.no-server-error: 021769596123b8e2 rule
          github-ghes.response.page-size: 563f8b9cc57835ae rule
          github-ghes.response.schemas-attribute: 37383108af0590e8 rule
          github-ghes.response.scim-media-type: 4069b2775a4f27eb rule
          github-ghes.response.user-schema: c478c176d189d278 rule
          github-ghes.roles.billing-manager: c6b5e84ec4ae9b6f opt-in:admin-roles
          github-ghes.roles.billing-manager-guid: 9362eedc5e423c7b opt-in:admin-roles
          github-ghes.roles.billing-manager-other-guid: 9965c8dc258830ef opt-in:admin-roles
          github-ghes.roles.enterprise-owner: 4e30f5ab0b3792a0 opt-in:admin-roles
          github-ghes.roles.enterprise-owner-guid: 18c733ff3d6535f3 opt-in:admin-roles
          github-ghes.roles.enterprise-owner-other-guid: f0bcefe7a8fb2616 opt-in:admin-roles
          github-ghes.roles.guest-collaborator: a0b10ac56bcc1656
          github-ghes.roles.guest-collaborator-guid: 333d71a4097fb443
          github-ghes.roles.unlisted: 6b120515eddeeb24
          github-ghes.roles.user-capitalised: 942d34cd345874d7
          github-ghes.roles.user-guid: 29119f2156bef9f6
          github-ghes.users.create: 10f060ec27f55e6a
          github-ghes.users.delete: c136580c90089c02
          github-ghes.users.deleted-for-good: 8ab1cec72065cb6b
          github-ghes.users.deleted-unlisted: 9edb4fa6a138f683
          github-ghes.users.duplicate: 9ec325643a8c19d7
          github-ghes.users.get: 114bdfb01b373add
          github-ghes.users.keeps-display-name: 248b267447c25629
          github-ghes.users.keeps-emails: c590418602b3736b
          github-ghes.users.keeps-formatted-name: 5ea30615a422a40b
          github-ghes.users.keeps-middle-name: 80f82746d3bf910e
          github-ghes.users.keeps-roles: 95616f76a6d474fe
          github-ghes.users.malformed-emails: 71665c578df528a6
          github-ghes.users.malformed-json: 0669ba42416b6dec
          github-ghes.users.optional-name: ca94cbf175d0a004
          github-ghes.users.requires-active: 05f29275a2c5d8ae
          github-ghes.users.requires-display-name: 3e4ffd533f5f8ac6
          github-ghes.users.requires-email-primary: 19b886463f663973
          github-ghes.users.requires-email-type: 1e05379bcbcd3e3f
          github-ghes.users.requires-email-value: e53ce3acd4bca4c2
          github-ghes.users.requires-emails: 82fdabe4ea9df63f
          github-ghes.users.requires-external-id: 9557619a4fc2ad94
          github-ghes.users.requires-family-name: 665e9afe6caeadbd
          github-ghes.users.requires-given-name: 0b4d697818b72298
          github-ghes.users.requires-schemas: 0b3f14f62a919dda
          github-ghes.users.requires-username: d1f0d2a529cca2f9
          github-ghes.users.unknown-id: f796d908f008114d
      github-org:
        title: GitHub organizations
        basis: c8d9253fdf7ae99a
        claims: [patch, filter, index-paging, User.*]
        scenarios:
          github-org.access.no-token: 7171ab152a03863d
          github-org.access.read-token-cannot-write: a95d902b409b8f4c setting:read-token
          github-org.access.read-token-reads: cff743db7cdc9366 setting:read-token
          github-org.access.scope-required: d24777ab43adc1b0 setting:unscoped-token
          github-org.access.wrong-token: c4bbfa96d327e253
          github-org.addressing.organization-in-any-case: dfc895d80c00854e
          github-org.addressing.users-is-case-sensitive: bb99014d96426458
          github-org.deactivate.patch-deletes: 8ef6edaa7fc1b99f
          github-org.deactivate.put-deletes: 3e8607c5caccc1bf
          github-org.deactivate.unlisted: 9b486b81d6482634
          github-org.filter.emails: 7a357a2a7189cd6e
          github-org.filter.external-id: ad1c6ec8cffdbdef
          github-org.filter.id: 0112faeb18c2b3f4
          github-org.filter.username: 0cf1895608baf6e3
          github-org.headers.accept-github: 7968b44052b1ee24
          github-org.headers.accept-scim: e2a4e42d78e14b1e
          github-org.headers.api-version: bb734f9fd3223f0c
          github-org.headers.modified: 65defc096a33d739
          github-org.headers.not-modified: 48e5cb29deb99d5a
          github-org.list.new-user: 8382a77f99474f2e
          github-org.list.no-match: cc1a1c47b387ee06
          github-org.paging.users: 6a70b8cbd8596d83
          github-org.patch.add-path: 2dabf1cc702ed3ee
          github-org.patch.add-value: 969080b943f64736
          github-org.patch.filtered-path: 83bf23db5e473c2e
          github-org.patch.no-operations: 4fd953a46e08a730
          github-org.patch.remove: a611ebb93b8b49f1
          github-org.patch.replace-path: 540db37753f23580
          github-org.patch.replace-value: 457b1db2a6f71615
          github-org.patch.schemas-optional: 22892676718b3c04
          github-org.patch.unknown-op: 8699081f5a95eab5
          github-org.put.removes-what-is-left-out: f3b5ac2f4b93dcee
          github-org.put.replaces: 186c2884eab5c092
          github-org.put.required: 676ae80a5a35f710
          github-org.rate.burst: 34f7b05e10917f93
          github-org.response.created-body: 0cd8772fc820b260 rule
          github-org.response.documented-parameters: 8760989fff9031da rule
          github-org.response.documented-route: 7d6d292e0f687540 rule
          github-org.response.documented-status: ed3f696feaca040d rule
          github-org.response.error-schema: 1393aad1e1db6e80 rule
          github-org.response.error-status: 4c698539b1a7ce45 rule
          github-org.response.id: cb3901145fdb4930 rule
          github-org.response.items-per-page: a473400cdfd8a939 rule
          github-org.response.json-body: 795fedd69fb98a4f rule
          github-org.response.list-schema: 20b4d0528c0e7dac rule
          github-org.response.media-type: 5e9f571218859a90 rule
          github-org.response.meta: dc720a717e758c6d rule
          github-org.response.no-server-error: e80739392d19bca5 rule
          github-org.response.page-size: 64fd520d5fcaedd4 rule
          github-org.response.schemas-attribute: 76b465a8a15a3b20 rule
          github-org.response.scim-media-type: 7e5c480d092c87b9 rule
          github-org.response.user-schema: a98debc3a125d19f rule
          github-org.users.create: 8f0ccf20592d89f0
          github-org.users.delete: 0904cd42a19d7ecb
          github-org.users.deleted-for-good: cb938759d1ef8db4
          github-org.users.deleted-unlisted: c0f2273dc0cb9912
          github-org.users.duplicate: 9cff41ff9291985c
          github-org.users.get: 201c310bd179d592
          github-org.users.keeps-display-name: f53c8b3880336242
          github-org.users.keeps-emails: 717a8444b4a65900
          github-org.users.keeps-formatted-name: 76e67a1f4ff0f2af
          github-org.users.malformed-emails: 2f9e92db03f909f3
          github-org.users.malformed-json: d445f7a7262527c5
          github-org.users.optional-active: 455acf3ca880d1e7
          github-org.users.optional-email-parts: 95595ee31173e567
          github-org.users.optional-external-id: 31596c941cd0071e
          github-org.users.optional-schemas: 741a098aae1a486f
          github-org.users.reprovision: 050b7a13dd013d35
          github-org.users.requires-email-value: 0b006568752035b2
          github-org.users.requires-emails: a13d3d19039bcc30
          github-org.users.requires-family-name: 2b179fb61742727d
          github-org.users.requires-given-name: 1c314cf7c162d6ba
          github-org.users.requires-name: d4da66bae7db54e1
          github-org.users.requires-username: 8e62a44d76efabeb
          github-org.users.unknown-id: 1e36e7f51f11306f
      github-org-2020:
        title: GitHub organizations, as documented in 2020
        basis: df9c8651993e1b2c
        claims: [patch, filter, index-paging, User.*]
        scenarios:
          github-org-2020.access.no-token: ccaaa56a1358217d
          github-org-2020.access.wrong-token: 2fae3594f048b1ba
          github-org-2020.addressing.users-is-case-sensitive: 23566ce40ca387bc
          github-org-2020.deactivate.patch-deletes: 561fae05aaa1410f
          github-org-2020.deactivate.put-deletes: 54f611872cff72c3
          github-org-2020.deactivate.unlisted: 0b1db12e735ca1f7
          github-org-2020.filter.emails: 361544dd2f1c96a9
          github-org-2020.filter.external-id: 4fba82fb877b3f41
          github-org-2020.filter.id: d0d55661603cb766
          github-org-2020.filter.username: d5add0838415b7e1
          github-org-2020.headers.accept-github: f10e498632f97ddb
          github-org-2020.headers.accept-github-v3: f019c0d4957ee1be
          github-org-2020.headers.accept-scim: 9da256a04f8401fe
          github-org-2020.list.new-user: 377a25a695b3778f
          github-org-2020.list.no-match: 5a4ada67839c04fa
          github-org-2020.paging.users: 63328a8e6c032df1
          github-org-2020.patch.add-path: 26c0a851a52b6299
          github-org-2020.patch.add-value: 86706e224306f390
          github-org-2020.patch.filtered-path: 53479aa2775c9e41
          github-org-2020.patch.no-operations: bff3f7b5c0e39316
          github-org-2020.patch.remove: 02923bda82f627b4
          github-org-2020.patch.replace-path: e330701f38c4d246
          github-org-2020.patch.replace-value: 7aa6668a74ec90f7
          github-org-2020.patch.schemas-required: c2e3b8ac6c1897e5
          github-org-2020.patch.unknown-op: 6c809633251a99e2
          github-org-2020.put.removes-what-is-left-out: d69ac0403d01c59e
          github-org-2020.put.replaces: 39c4211eef92fe65
          github-org-2020.put.required: eb97782015bff930
          github-org-2020.response.created-body: c120b652b37f5515 rule
          github-org-2020.response.documented-route: 399f9e1e92f89cfe rule
          github-org-2020.response.documented-status: 480e182ca80fb9a7 rule
          github-org-2020.response.error-schema: ada7bed27ff39621 rule
          github-org-2020.response.error-status: b0997296947f7ca2 rule
          github-org-2020.response.id: cadc8000f63fc340 rule
          github-org-2020.response.items-per-page: 3fced1db627f9cb3 rule
          github-org-2020.response.json-body: 3e38227767811d40 rule
          github-org-2020.response.list-schema: f246b7cf42a157ea rule
          github-org-2020.response.media-type: 26ed20b052ff7039 rule
          github-org-2020.response.meta: 1f5cd4ffae38460d rule
          github-org-2020.response.no-server-error: 554ace2b42b6f5f3 rule
          github-org-2020.response.page-size: 270b0daa24861da9 rule
          github-org-2020.response.schemas-attribute: 50f77c8eb8100cec rule
          github-org-2020.response.user-schema: 3a7b912b7daebf93 rule
          github-org-2020.users.create: a435de65626f8995
          github-org-2020.users.delete: a38664a74c5fb122
          github-org-2020.users.deleted-for-good: 3ec813a82cc44fe8
          github-org-2020.users.deleted-unlisted: 839dd035b8a19d41
          github-org-2020.users.get: 7a5f5471f2ff469f
          github-org-2020.users.keeps-emails: f143fa5b70a1b20b
          github-org-2020.users.requires-email-primary: 218df5895414e730
          github-org-2020.users.requires-email-type: def8e0951b85d1ff
          github-org-2020.users.requires-email-value: 06610d5566b98362
          github-org-2020.users.requires-emails: 2d6848329e2ef673
          github-org-2020.users.requires-family-name: e2c99cc413e35e7d
          github-org-2020.users.requires-given-name: e5cfcccf6c38b3c7
          github-org-2020.users.requires-name: b3f01b6a553ff1f7
          github-org-2020.users.requires-schemas: ab828b428672c0db
          github-org-2020.users.requires-username: 75bb7be33c37404c
          github-org-2020.users.unknown-id: afb2d778cb48b922
      okta:
        title: Okta provisioning
        basis: 17b7b739cd1cd367
        claims: [User.name, User.emails, User.active, User.password, Group.members]
        scenarios:
          okta.connection.anonymous: b27dbaf16cbd0105
          okta.connection.groups: 8b56d09a567a8464
          okta.connection.users: 14d3cf4a695bdd0b
          okta.connection.wrong-token: 52ba0322251fa797
          okta.create.base-attributes: b0b7ec866f6547ad
          okta.create.charset: 215e1d9b63eb878d
          okta.create.duplicate: acddd6ecb8b97f3a
          okta.create.email-differs: f3591aeb1a1142f3
          okta.create.placeholder-password: 933c713784c79158
          okta.create.user: 0d0bb3f26a48d101
          okta.deactivate.catalogue: 0ea45a22831e57c9
          okta.deactivate.wizard: 88d32fecaee8339b
          okta.group.create: 6641d6f0bb76687f
          okta.group.delete: 369184f9d2020afd
          okta.group.match: ca2d8da8150729c0
          okta.group.rename.catalogue: af531b1b2b61b79d
          okta.group.rename.wizard: c5aa3b93a4ab4ca0
          okta.group.same-name.catalogue: 2be6ed3e1d7a45e5
          okta.import.group-pages: a489d204c7586bbc
          okta.import.page-limit: fc18e82452acd01a
          okta.import.user-pages: b047af30c0878b5c
          okta.inactive.external-id.catalogue: d2d19636754be5f4
          okta.inactive.found.catalogue: 97d0f932e36d7b62
          okta.inactive.found.wizard: acae621ec27fd9bc
          okta.inactive.update.catalogue: 7000aac88fbecdef
          okta.inactive.update.wizard: a1b08b018925fa17
          okta.match.nobody: 7b330c85a6027175
          okta.match.other-case: cf641c0218957416
          okta.match.user-name: 605e4b4b3d0e9f2e
          okta.members.add-again.catalogue: a6bbd2b951f25203
          okta.members.add-another.catalogue: 0230b66d2a83f1f1
          okta.members.add.catalogue: 58d3e4119f2fca2a
          okta.members.add.wizard: 53654cdfb901d6f2
          okta.members.empty-push.catalogue: 90e40790ea6957b4
          okta.members.empty-push.wizard: edabeb668e3d2a44
          okta.members.full-push.catalogue: 1f56f5c25e62f3a9
          okta.members.keep-roles.catalogue: 2515c35992602f24
          okta.members.remove-absent.catalogue: d0d68dd9217f45cc
          okta.members.remove-all.catalogue: 15d9f9a46f43063a
          okta.members.remove.catalogue: 40be7bda4896b00c
          okta.members.rename.catalogue: c9db36522df097a5
          okta.members.rename.wizard: 725aefdefd6c77a1
          okta.members.swap.catalogue: 6d403ff9b9a9fa90
          okta.members.swap.wizard: cae5a59ed8e62561
          okta.members.user-agrees.catalogue: b7bdc504cccfd8b8
          okta.members.user-agrees.wizard: f050216648e94150
          okta.password.catalogue: cfc19a59846a727d
          okta.password.wizard: da29b3196448a520
          okta.reactivate.catalogue: 32c9527733f64ceb
          okta.reactivate.wizard: 321531223601ad60
          okta.read.unknown-user: bef9c153a0cec64f
          okta.response.created-body: 7cf6d41f3c3647e0 rule
          okta.response.id: 963b6f2f4e78e328 rule
          okta.response.items-per-page: cab5e84514b285b5 rule
          okta.response.json-body: 369f00d15dae4f86 rule
          okta.response.list-schema: 7a2cc346d4b41c67 rule
          okta.scale.group-steps: a37a06a029ceb506 opt-in:scale
          okta.scale.large-group.catalogue: 9c20405100d49a0f opt-in:scale
          okta.scale.large-group.wizard: c485a583b5ac43b1 opt-in:scale
          okta.scale.user-steps: 0802fe9977af0e72 opt-in:scale
          okta.scale.whole-import: 13e79e885f046b43 opt-in:scale
          okta.spec-test.capitals-in-filter: a0bb8affb7065169
          okta.spec-test.content-type-on-get: a69a61785b1f0a58
          okta.spec-test.empty-list: ea2a2d2a71240098
          okta.spec-test.listed-attributes: f6ac9d7076e0ce01
          okta.spec-test.not-found: fbd2dc707d727973
          okta.spec-test.plain-json: 89b370c464f78590
          okta.spec-test.unauthorized: 6bab98857c373d47
          okta.story.group.catalogue: 0301c7f03fa57280
          okta.story.group.wizard: baabc4111fd0be78
          okta.story.joiner: b43bbb474ede7625
          okta.story.leaver.catalogue: 39c173151438e841
          okta.story.leaver.wizard: 91bea3fa2ffc1e86
          okta.story.mover.catalogue: e3d9f131ca5246a7
          okta.story.mover.wizard: 6c9b58fa6883067e
          okta.story.rehire.catalogue: 70438207612df82b
          okta.story.rehire.wizard: 33ce450479573818
          okta.update.answer: 57ea7301d0d29542
          okta.update.department: 4f3d14b11539b27f
          okta.update.email: 2b963d01a857c1d5
          okta.update.profile: 856a771d33d5ee12
          okta.update.roles: e092795ca85882c2
          okta.update.title: bee92f984f59e46c
          okta.update.user-name: 555bf80343fe1fcd
      openapi:
        title: Your own OpenAPI description (--openapi)
        scenarios:
          openapi.body: fff461b099c75a96 rule
          openapi.media-type: d186866362d17d5e rule
          openapi.route: 563f9f2e50be4107 rule
          openapi.status: ba8580fed9e282dc rule
      rfc:
        title: SCIM 2.0 (RFC 7643, 7644 and 9865)
        basis: ce280ef9e7517ceb
        scenarios:
          rfc.attribute.<type>.<attribute>.case-exact: cae9ef1149d868d7 template
          rfc.attribute.<type>.<attribute>.compare: 64bbcea7d12a6326 template
          rfc.attribute.<type>.<attribute>.filter: f3e3b69aeca2fdaf template
          rfc.attribute.<type>.<attribute>.ignores-case: 78a9d06d73427deb template
          rfc.attribute.<type>.<attribute>.immutable: 1d0351a88570bea0 template
          rfc.attribute.<type>.<attribute>.immutable-first-put: 26813867e1e083ca template
          rfc.attribute.<type>.<attribute>.immutable-patch: 42b9a129db96cdf8 template
          rfc.attribute.<type>.<attribute>.immutable-refused: e9ebb2639f6619e7 template
          rfc.attribute.<type>.<attribute>.never-returned: 47144e799e5dc864 template
          rfc.attribute.<type>.<attribute>.patch: 0e4fcc8d7a5f77c8 template
          rfc.attribute.<type>.<attribute>.patch-required: 075878968f5982ae template
          rfc.attribute.<type>.<attribute>.read-only: 5412dd03d5adff58 template
          rfc.attribute.<type>.<attribute>.read-only-patch: cbf65b0d07ee1e33 template
          rfc.attribute.<type>.<attribute>.required: 58278b560770bc63 template
          rfc.attribute.<type>.<attribute>.returned-always: 1656ccd45b5866b0 template
          rfc.attribute.<type>.<attribute>.returned-on-request: 702a190de6cc8897 template
          rfc.attribute.<type>.<attribute>.returned-on-write: 5b81d703a221913d template
          rfc.attribute.<type>.<attribute>.sort: cc0bc356ba9ed550 template
          rfc.attribute.<type>.<attribute>.unique: 1e75a447a8fddec2 template
          rfc.attribute.<type>.<attribute>.wrong-type: 4912eca4db74c197 template
          rfc.attributes.core-urn: ee51b66a82da7a64
          rfc.attributes.create: 96047557756e7296
          rfc.attributes.excluded: 1f5a7523c94da732
          rfc.attributes.excluded-create: 2538cf3730cdc974
          rfc.attributes.excluded-extension: a81117a0058f98a4
          rfc.attributes.excluded-ignores-case: 1db0a81a0c7600c1
          rfc.attributes.excluded-keeps-id: 48846c91c50b9010
          rfc.attributes.excluded-list: 894e7c345f253d46
          rfc.attributes.excluded-members: 8315dd6e61774709
          rfc.attributes.excluded-members-list: c6f7678541bf27f6
          rfc.attributes.excluded-patch: 383830271766c8d0
          rfc.attributes.excluded-replace: 7b26bc12c938f48c
          rfc.attributes.excluded-several: 57e8debeecde9c1c
          rfc.attributes.excluded-sub-attribute: 8b1c36088b76fc52
          rfc.attributes.extension: ba6b5da35affe628
          rfc.attributes.group: 58f98fd25b8f2273
          rfc.attributes.ignores-case: 365ee95d9c76bf49
          rfc.attributes.keeps-id: 35ef6917d80025b2
          rfc.attributes.list: 0c56a9af4955f2ff
          rfc.attributes.part-of-values: f002e60c48098b58
          rfc.attributes.patch: fc31e48bf24dcdad
          rfc.attributes.read: 0de5acab3809fa09
          rfc.attributes.replace: 6a08549c7e621ec9
          rfc.attributes.several: e4bb4abd18e3dfa6
          rfc.attributes.sub-attribute: fba79a95eab40436
          rfc.attributes.two-parts: 74b2f7204714962a
          rfc.auth.anonymous: 80655ad2e692502c
          rfc.auth.anonymous-create-group: 6154f7fb9de4e751
          rfc.auth.anonymous-create-user: 8c594eb1114148dc
          rfc.auth.anonymous-list-groups: afd1fe8972d1636b
          rfc.auth.anonymous-read-user: abbf0a56620d871c
          rfc.auth.bulk: 73676a963e786a72
          rfc.auth.delete-group: 1a5a67f9343aa5d1
          rfc.auth.delete-user: 694bfb7111a0cec6
          rfc.auth.empty-token: abc29843ab5b172c
          rfc.auth.patch-group: 6a55bd266ea99535
          rfc.auth.patch-user: 17347c550840c36a
          rfc.auth.replace-group: bc37acbc03157d0c
          rfc.auth.replace-user: 2399aebd1923a459
          rfc.auth.status-with-wrong-token: d7d212b1655fa42d
          rfc.auth.status-without-credentials: 197694128c02c167
          rfc.auth.wrong-basic: 8a33d44d0ea46416
          rfc.auth.wrong-token: 449ee62a812f9d53
          rfc.auth.wrong-token-create-group: 72a60e2a88640dc0
          rfc.auth.wrong-token-create-user: 8ee85df047288e84
          rfc.auth.wrong-token-endpoint.<type>: 8cfb52d5806469e7 template
          rfc.auth.wrong-token-filter-users: 89e567f984da3aa9
          rfc.auth.wrong-token-list-groups: e836245e1ba23b3f
          rfc.auth.wrong-token-list-root: 7e919ffbcdee5d36
          rfc.auth.wrong-token-me: acd58386922a6a4f
          rfc.auth.wrong-token-read-group: 1b2464a806a427ab
          rfc.auth.wrong-token-read-user: 5b18ec9bdccbd850
          rfc.auth.wrong-token-search-groups: d1c9eeb94a9f2814
          rfc.auth.wrong-token-search-root: 1a85c79eb2848b22
          rfc.auth.wrong-token-search-users: c6c793e340a38aed
          rfc.bulk.all-results: c9317b229a6e2841
          rfc.bulk.circular-references: c95c1464c2197225
          rfc.bulk.continues-after-failure: 8b2614a42ccd9ff8
          rfc.bulk.create-group: b0b57b93af8ed6f6
          rfc.bulk.create-user: a10f81fbf7557218
          rfc.bulk.current-version: b7bb6f98a424fb10
          rfc.bulk.delete-group: b6ffb756feb835db
          rfc.bulk.delete-user: a4d9582f48b26553
          rfc.bulk.duplicate-status: 1066da5aeb9f3b9a
          rfc.bulk.fail-on-first-error: d39c8454350f8067
          rfc.bulk.fail-on-second-error: 4f7936a694dec667
          rfc.bulk.failure-explained: b75f9c5d7768cc8d
          rfc.bulk.failure-location: 7714bf6a31a5b339
          rfc.bulk.forward-reference: 626d9dec93a60820
          rfc.bulk.last-change-wins: a57a2be3a5a4d64a
          rfc.bulk.limit-named: 623c464bf906dfde
          rfc.bulk.malformed: c3c7349b6c703220
          rfc.bulk.most-operations: 703db18a94fcd3f8
          rfc.bulk.no-fail-on-errors-in-response: 5dbae81c8b26e8b4
          rfc.bulk.patch-group: 4749a4e3e1de5cc7
          rfc.bulk.patch-user: 882782ab5672fa69
          rfc.bulk.payload-too-large: 32f63368f1b7d656
          rfc.bulk.reference: d658e9dcf43eb42b
          rfc.bulk.reference-in-extension: dffebe33aa0da46a
          rfc.bulk.reference-in-patch: 18b2eea34ecae53d
          rfc.bulk.reference-in-path: 382a1b81ac720ddc
          rfc.bulk.replace-group: 561c0c2e578acb77
          rfc.bulk.replace-user: e8e6f1a913acee80
          rfc.bulk.similar-references: 85d170f2ce3835a4
          rfc.bulk.stale-version: c6efca74794551fd
          rfc.bulk.success-statuses: be84f727ca4c36ff
          rfc.bulk.too-many-operations: 109613c3f756a9b2
          rfc.bulk.unknown-id-status: 6a3092c1fc1ab240
          rfc.create.accented-user-names: 36ddd0c5c7fb87d5
          rfc.create.answer-is-complete: cf2f0ada9d6b1e48
          rfc.create.duplicate-changes-nothing: 13afe7ca9d4f8f04
          rfc.create.duplicate-group-name: ee8cc28351d77fbd
          rfc.create.duplicate-in-other-case: 3e8ca10de6638f8a
          rfc.create.duplicate-of-inactive: bb5905d45dd16230
          rfc.create.duplicate-scim-type: f33e8bec1335df9d
          rfc.create.duplicate-user-name: 88b47550d7bd022a
          rfc.create.empty-array: 5b955569952eab73
          rfc.create.empty-members: 399c85c14c083a6a
          rfc.create.existing-id: 13142569ebb90e38
          rfc.create.group: db1b8cfffb1f2b36
          rfc.create.group-id-ignored: 99dbc16388186207
          rfc.create.group-status: 7271fa015e1522e1
          rfc.create.group-with-members: aabb3df8ad372daa
          rfc.create.groups-ignored: 0d80782c75477cb1
          rfc.create.meta-ignored: 3ed9991ae5963ac3
          rfc.create.namesakes: a51cc570f29776c2
          rfc.create.null-value: 1106d38802e32ed7
          rfc.create.shared-email: b3cd1580b81d0c5a
          rfc.create.shared-primary-email: 2c8cb8e38bd9a276
          rfc.create.similar-user-names: 3b7bee53266971d9
          rfc.create.user: 4dcb5a14c4aaa490
          rfc.create.user-id-ignored: 38b4506cdae384b1
          rfc.create.user-name-unique: fba1fa7a31e7aca1
          rfc.create.user-status: e4570727ccbf301e
          rfc.create.without-active: bb392ab5008a2e56
          rfc.create.without-display-name: b9bb854d832acb18
          rfc.create.without-emails: 5ad8a718ea14a484
          rfc.create.without-name: ab1390250fcadca5
          rfc.cursor.advertised: 40c036635e4862aa
          rfc.cursor.characters: 0c146b681c7a74d3
          rfc.cursor.config: ffdea142e4898b90
          rfc.cursor.count-changed: cfb367d97eaad0b5
          rfc.cursor.count-negative: f8c60b2df403441b
          rfc.cursor.count-too-large: 37b81bbe29674d04
          rfc.cursor.count-zero: 6786d058051255ce
          rfc.cursor.default-method: 249562b57e7a63cf
          rfc.cursor.default-page-size: 8de10169f30aab70
          rfc.cursor.error-discloses-nothing: 03cace10f377a738
          rfc.cursor.first-page: d478abf698a3381e
          rfc.cursor.group-walk: 2e7875d74b34830a
          rfc.cursor.index-on-request: 1edcafc15cf5866e
          rfc.cursor.invalid: d7b0dd5daa1f3149
          rfc.cursor.max-page-size: 75db619cbf4b856a
          rfc.cursor.needs-credentials: 36ba2996d487cc4f
          rfc.cursor.previous: ec48accc67b08599
          rfc.cursor.search: 4f7403f81efda11f
          rfc.cursor.server-chooses: 51951771b4933a7e
          rfc.cursor.sorted: 8adefdd3bd64d102
          rfc.cursor.total: 6e79be36bc140b49
          rfc.cursor.walk: db543f1f2fc3119e
          rfc.delete.external-id-not-found: f29e1e5477207b49
          rfc.delete.group: 07c4fdb74ab496a8
          rfc.delete.group-again: c5e262c5ebe2b01e
          rfc.delete.group-keeps-users: dd2d4561a54ce2b1
          rfc.delete.group-name-reusable: 416ab946d82e4057
          rfc.delete.group-not-found: b7b46c4ed10ee18e
          rfc.delete.group-not-listed: c93c437b689014a6
          rfc.delete.group-status: 19b978825f1cfe49
          rfc.delete.group-then-patch: 982b07b3a0962c3f
          rfc.delete.group-then-put: e480c2b605917c25
          rfc.delete.heir-starts-afresh: 8db2eb9decd2bad7
          rfc.delete.id-not-reused: f303e8cea12e4ed2
          rfc.delete.inactive-user: d8f1fc31e75f5bfe
          rfc.delete.manager-keeps-reports: b338eda10dcc5818
          rfc.delete.member: 598a11da4bcfdee1
          rfc.delete.member-leaves-group: d32edee98f353b3c
          rfc.delete.not-counted: 5d6efa3f8af6cb3f
          rfc.delete.others-untouched: dcfece485c203246
          rfc.delete.outer-keeps-inner: ee4893fc3b713fce
          rfc.delete.user: 88c30cfb769c7a38
          rfc.delete.user-again: 2f5d847b4721974f
          rfc.delete.user-name-reusable: 0b196d66ff949b1b
          rfc.delete.user-not-found: 4a1939265a40d593
          rfc.delete.user-not-listed: 2e3ba0c2aeb0a857
          rfc.delete.user-status: 62417741ba7c3019
          rfc.delete.user-then-patch: 7b8cb51fac46576b
          rfc.delete.user-then-put: f2eff88e1cb33577
          rfc.discovery.attribute-definitions: 1fe9de1dd963f85a
          rfc.discovery.attribute-names: 36f8200423ca84c7
          rfc.discovery.config: f52fc1b2cfad6475
          rfc.discovery.config-urls: 9bc99ece103c753d
          rfc.discovery.declares-access: a2daf5ea2c377f4c
          rfc.discovery.declares-members: 2b530dd844568efa
          rfc.discovery.declares-user-types: e78e949f7f138e25
          rfc.discovery.declares-username: f04a77b28d4c95f5
          rfc.discovery.distinct-resource-types: 453d8b694adbe27c
          rfc.discovery.endpoint-answers.<type>: e25f836846a874db template
          rfc.discovery.filter-forbidden-resource-types: 8abefa7c3898b145
          rfc.discovery.filter-forbidden-schemas: 25118b75d0966f85
          rfc.discovery.filter-not-applied-resource-types: 5ce11ec08332daa8
          rfc.discovery.filter-not-applied-schemas: 27a5cd56dae7c212
          rfc.discovery.lists-groups: 2a9df271903f3386
          rfc.discovery.lists-users: 4008c73deee55a6a
          rfc.discovery.max-results: 243720af1ca0fb7a
          rfc.discovery.max-results-at-scale: 9bddc4da09660608 opt-in:scale
          rfc.discovery.paging-ignored-resource-types: c70360379f63eb9f
          rfc.discovery.paging-ignored-schemas: 84ce0ddfe7c5d96c
          rfc.discovery.public-schemes: efbcc6b046bfa797
          rfc.discovery.relative-endpoints: 2bda93a5427c7d52
          rfc.discovery.resource-type-by-id: b17553f45f71ff63
          rfc.discovery.resource-types: 8590d46c4ad9f94c
          rfc.discovery.schema-by-encoded-uri: 5480120e6488e63e
          rfc.discovery.schema-by-uri: ddac404b1c7f2364
          rfc.discovery.schema-conventions: 468adbd34324f57f
          rfc.discovery.schema-ids: d15576dd1d898d86
          rfc.discovery.schema-listed.<type>: 4c7c9ef8fe9c9154 template
          rfc.discovery.schema-meta: bd0137f23d767d77
          rfc.discovery.schemas: 38f6492111657c83
          rfc.discovery.second-resource-type-by-id: b3b8f165da815370
          rfc.discovery.type-name-in-meta: c1bca0afcdbcd846
          rfc.discovery.unknown-resource-type: 25987dd86defbdad
          rfc.discovery.unknown-schema: bd77c6fb83ec4770
          rfc.enterprise.added-by-put: cf7cf72ebb7161d0
          rfc.enterprise.container: 59336894852f7afc
          rfc.enterprise.cost-center: eb49df10fc6a8a5d
          rfc.enterprise.division: d808fdb7e03fbf5f
          rfc.enterprise.employee-number: 254d716af183127a
          rfc.enterprise.manager: fc0a2a4872be5df5
          rfc.enterprise.manager-changes: 0ab7a67e169f565f
          rfc.enterprise.manager-name-ignored: c502b0208d752a55
          rfc.enterprise.manager-reference: b20cd21285b5183d
          rfc.enterprise.organization: 6dfcbbe66677ca5c
          rfc.enterprise.replaced: 3d6291a6776facd9
          rfc.enterprise.schemas-in-any-order: 4b1192e4d5c84058
          rfc.error.array-as-body: 90f90de69839318d
          rfc.error.delete-unknown-group: a599d92e0f2ebbcb
          rfc.error.delete-unknown-user: 72db00acc22155d3
          rfc.error.malformed-create: 54e7468c6a84986f
          rfc.error.malformed-create-group: 52550964ec14643a
          rfc.error.malformed-patch: 1b9bc20930192f2e
          rfc.error.malformed-replace: 4da1be6bbfc6b683
          rfc.error.missing-schemas: 1bd2c9cd54600ad3
          rfc.error.missing-user-name: 984ec497a879e2af
          rfc.error.no-body: d03a186d82c13df8
          rfc.error.null-as-body: 9e033be6d8dd8b84
          rfc.error.number-for-list: 901a65953caaa839
          rfc.error.patch-or-501: b47d45567c016515
          rfc.error.patch-unknown-group: cc27a46a940d1916
          rfc.error.patch-unknown-user: 752657cba6c7a1d1
          rfc.error.read-unknown-group: 62366c6dfa47419d
          rfc.error.read-unknown-user: 863a28d24b74a48f
          rfc.error.replace-unknown-group: c69a9e818fcced66
          rfc.error.replace-unknown-user: 44728be7eebe1993
          rfc.error.text-for-complex: ba169abd00943f86
          rfc.error.type-invalid-syntax: 93ad405621d34745
          rfc.error.type-invalid-value: 717ee41d422bbf23
          rfc.error.type-sensitive: de71f5f21d3b2a84
          rfc.error.unknown-endpoint: fc58cd5c31f83ed0
          rfc.error.word-for-boolean: e95cc9c190f498e6
          rfc.etag.after-create: cffbf95513f6e03f
          rfc.etag.after-patch: 1810f2bf51051a38
          rfc.etag.after-replace: b32c3f55991473bb
          rfc.etag.changes-on-new-email: 4a72b17f1a950a6a
          rfc.etag.changes-on-new-member: 319889be718e63a6
          rfc.etag.changes-on-patch-user: 3922ecf8646b537a
          rfc.etag.changes-on-replace-group: c218fedfb0e356b9
          rfc.etag.changes-on-replace-user: a30d38b488bc308b
          rfc.etag.current-delete-user: c895a3868c30bb0f
          rfc.etag.current-patch-group: f6766c2d668a7fca
          rfc.etag.current-patch-user: 2f5c8277f5d2efb4
          rfc.etag.current-replace-user: a869c2c56e91e68a
          rfc.etag.form: 67f4eeb04a5b66ba
          rfc.etag.if-match-star: 76c81e9106bacb2a
          rfc.etag.listed-version: 220ea3a16b0eb9c8
          rfc.etag.meta-version: 59886b49244dfee5
          rfc.etag.modified: 728cf2a5fe7cc9de
          rfc.etag.not-modified-user: be3302ce506d35d7
          rfc.etag.read-group: 943236903582eb21
          rfc.etag.read-user: 6dceb2a5a1bb990f
          rfc.etag.stale-delete-user: f653b982d5f8869a
          rfc.etag.stale-patch-group: aa137346416f5fd0
          rfc.etag.stale-patch-user: 7ba19b5d76a57a02
          rfc.etag.stale-replace-group: 00db82a7eee1ca1f
          rfc.etag.stale-replace-user: b97ac5ffbf26c465
          rfc.filter.after-group-rename: 01083b86ea5c151f
          rfc.filter.after-rename: ad9a328de720ca21
          rfc.filter.and: 216426c9accd77e7
          rfc.filter.apostrophe: dc7e9b5d6a2e0b8d
          rfc.filter.boolean: 9be87680da14abe5
          rfc.filter.brackets: 67c8309e973e407b
          rfc.filter.co: e3a91d1c9a24e8b5
          rfc.filter.core-urn: 8b31b93949ec16c7
          rfc.filter.created-or-modified: 84dad35e626cd764
          rfc.filter.dangling-and: 080f519bcb54974c
          rfc.filter.defaulted-active: 1352f8a5293d6a6b
          rfc.filter.defaulted-member-type: 3e8f9287afe08045
          rfc.filter.eq: 53d122e128d558a2
          rfc.filter.eq-ignores-case: 994b264ad593bd03
          rfc.filter.eq-ignores-stored-case: 9a1a800f8d6f5735
          rfc.filter.eq-ldap-wildcards: 505dfe6a8759bb0c
          rfc.filter.eq-regex: a47a4dfec0775e9f
          rfc.filter.eq-sql-wildcards: 7c0e7d47c7eba004
          rfc.filter.eq-whole-value: 5844755cd932ccad
          rfc.filter.escaped-backslash: 0759f85996866e9a
          rfc.filter.escaped-quote: edef79351f06c503
          rfc.filter.ew: e70febb9d05e9e06
          rfc.filter.extension: cac11c8f55889d1c
          rfc.filter.external-id: c365c9f168378adf
          rfc.filter.external-id-heeds-case: cdff02eb04543766
          rfc.filter.external-id-whole-value: 4924d3dd90b18eea
          rfc.filter.ge: 724535874e5edd80
          rfc.filter.group-external-id: 30539fec396535eb
          rfc.filter.group-id: bf1a1813bc33ffc5
          rfc.filter.group-logic: 42c7df847746943f
          rfc.filter.group-malformed: e2657e18473f51fc
          rfc.filter.group-name: 6f0f7ef62de93b65
          rfc.filter.group-name-ignores-case: 4fe1f8889d055988
          rfc.filter.group-name-phrase: 2e9b071a53d47db9
          rfc.filter.group-name-whole-value: 60e3e835eb5b2e9e
          rfc.filter.group-substrings: 2a413fa1dd2f2756
          rfc.filter.gt: 9406af0f44c5731f
          rfc.filter.id: 843ce52abd31bf77
          rfc.filter.implied-value: 440aacaec0987e20
          rfc.filter.inactive-user: f5dbeb21e82754ec
          rfc.filter.keeps-other-values: 248abd4718787eb7
          rfc.filter.le: 8422801dbbd0d710
          rfc.filter.logic-ignores-case: 79bb1f84632ca82c
          rfc.filter.lt: d6d3d63ac426b93c
          rfc.filter.malformed-type: 5c86edbad1a1cd8d
          rfc.filter.manager: af0a546a4f5a9b63
          rfc.filter.members: 65ee3ef388b92659
          rfc.filter.membership-check: c3f819f5c019f2ae
          rfc.filter.missing-operator: 0de9c5b2185b5bd4
          rfc.filter.missing-parent: cec594b54930f2d9
          rfc.filter.missing-value: 06dee373a8b96366
          rfc.filter.modified-since: e746ea6123ea3c05
          rfc.filter.multi-valued: 7aecb636991428b6
          rfc.filter.multi-valued-lists-once: 9e68911b741080c0
          rfc.filter.names-ignore-case: 78b37e96a1eb25cc
          rfc.filter.ne: b3d638b82d4f4ac9
          rfc.filter.ne-ignores-case: 7c95f5d742d3a485
          rfc.filter.no-expression: 08539cc8b448ae2d
          rfc.filter.non-ascii: 9f339bc70c1c88da
          rfc.filter.non-ascii-ignores-case: 0dbc03c6ca4baa8d
          rfc.filter.not: b80e44f28a4e869e
          rfc.filter.not-compound: efc3983207724c41
          rfc.filter.not-missing-value: 3681489bdcf3d2cc
          rfc.filter.open-bracket: 7f68c48e0955f66d
          rfc.filter.open-parenthesis: a4354ce508489681
          rfc.filter.open-string: 038a07e941fc7555
          rfc.filter.operator-words: 99f79977db3ff085
          rfc.filter.operators-ignore-case: 5bc7722ca2041867
          rfc.filter.or: 63d7b42e26462684
          rfc.filter.or-lists-once: c2c23acc33ee3f39
          rfc.filter.order-binary: ea4e863609d245ad
          rfc.filter.order-boolean: 1ec6f0590a2ad313
          rfc.filter.parentheses: 4990089f91f99521
          rfc.filter.plus-sign: 07d0d2e81d58dbc6
          rfc.filter.pr: 822655b225716896
          rfc.filter.pr-complex: 134a1a76ad1efa83
          rfc.filter.pr-empty-string: 3deb8e8b66281b50
          rfc.filter.precedence: 7d55efac00fee2b1
          rfc.filter.refusal-explained: 9679bc64bb1feee2
          rfc.filter.refusal-type: 3f960fe12dfb855d
          rfc.filter.schemas: a0d60bdcd5a36f8b
          rfc.filter.separate-values: f3f17547bde7e932
          rfc.filter.spaces: f2b68eee18365c95
          rfc.filter.sub-attribute: c8263c78207b4312
          rfc.filter.substring-regex: 45227c1d3d4fbde2
          rfc.filter.substring-sql-wildcards: 79af2f22f7b64574
          rfc.filter.substrings-ignore-case: bd3fb6a2798c26cb
          rfc.filter.sw: cc11f3c60a4e9bfc
          rfc.filter.three-conditions: 7d01af45632853fc
          rfc.filter.time-zones: fca4d8bb17c30e95
          rfc.filter.trailing-text: aff8dca6212af4c1
          rfc.filter.unicode-escape: 431eb6afa0f407bd
          rfc.filter.unknown-attribute: 6692c92b3f367528
          rfc.filter.unknown-operator: 0fec9b388c7cd772
          rfc.filter.url-characters: a6def63c1e50a120
          rfc.filter.user-groups: ece8f86200ee0ae2
          rfc.filter.value-path: 838282fd0a9e6ecf
          rfc.filter.value-path-logic: 78e2e1e34f7ddfd3
          rfc.filter.value-path-same-value: 3b06b912f32e2fd3
          rfc.group.display-name-required: 0e5dc4f083771243
          rfc.group.external-id: d4a96ca22c3b0e0a
          rfc.group.external-id-changes: 6a53bc7cd04cb8f4
          rfc.group.member-in-full: 1e092e2ad593787d
          rfc.group.member-reference: 872b76532a0e7172
          rfc.group.nested: 62df1c36867e8296
          rfc.group.no-external-id: 97efc2777031f0a5
          rfc.list.all-members: c4c728ed345c9b24
          rfc.list.extension: c6ee35bb373553aa
          rfc.list.follows-create-and-delete: 582ee54f2b7e537d
          rfc.list.follows-group-patch: 4040c46cbc83edc5
          rfc.list.follows-patch: 76a584b6d979551c
          rfc.list.follows-put: 01a9979c4ba15097
          rfc.list.groups: 3c2887fb470adf56
          rfc.list.no-group-match: 5e6118533e9f49a2
          rfc.list.no-match: fd9b4ac9ded51441
          rfc.list.one-type: 6c11a7047af92450
          rfc.list.root: a0202d1944293a72
          rfc.list.too-many: 4dea82df33182324
          rfc.list.unknown-parameter: 1bd35dfecc311205
          rfc.list.users: 3ffb6ac9b37810f1
          rfc.list.whole-user: 1780bbbb56c74667
          rfc.me.location: 797e0963ade18b56
          rfc.me.served-or-501: 01bc1e894bf960cf
          rfc.media.accept-anything: 4567302702a5a62a
          rfc.media.accept-charset: c7f72e4a68810eea
          rfc.media.accept-json: 70dae838d3feda52
          rfc.media.accept-scim-json: 28c9152a42412137
          rfc.media.accept-several: 690eabdd800e89a1
          rfc.media.create-as-json: 7cb56385bf951665
          rfc.media.create-with-charset: bb5765d15a8d236e
          rfc.media.location-without-query: 56e984260151a15c
          rfc.media.no-accept: aa35e0c3a4bcd2b6
          rfc.media.patch-as-json: ea1d97eb9328721e
          rfc.media.replace-as-json: ebb4d7ae0196a56c
          rfc.media.response-shows-stored: 547cd21b20ca96f6
          rfc.media.username-composition: 132eb3d4afd33dfc
          rfc.media.username-width: 974f7d0deab69eeb
          rfc.media.utf8-by-default: af6796790d555c3e
          rfc.meta.created-is-creation: a0bf7a9368774feb
          rfc.meta.group-created-stays: 518ac063ae053dca
          rfc.meta.group-location: b269134fdbab06d6
          rfc.meta.last-modified: a8173cff47ecdfca
          rfc.meta.last-modified-by-members: b9b1b4478bfcc4d3
          rfc.meta.last-modified-by-patched-members: b26192fcc8f92a51
          rfc.meta.new-group: 7abe6e534736d6f9
          rfc.meta.new-user: c6c545ca4f767edf
          rfc.meta.user-created-stays: e2111a31ebf65c00
          rfc.meta.user-location: 314c2b3cf45ea4e1
          rfc.paging.below-one-skips-nobody: b9afb42e1b9ac63d
          rfc.paging.count-negative: f711de6c5fbed932
          rfc.paging.count-zero: a980f7bf6961398f
          rfc.paging.count-zero-with-filter: 446a592ddb640031
          rfc.paging.filter-first: 003d23f095d6a373
          rfc.paging.filtered-past-the-end: 385b22826fa01eca
          rfc.paging.filtered-total: 7bce840c3a0d1345
          rfc.paging.group-filtered-total: 788069272263b53d
          rfc.paging.group-last-page: 4774ec2c96aacefb
          rfc.paging.group-total: 2c282df97ba605fc
          rfc.paging.group-walk: 987e721af540e77a
          rfc.paging.last-page: b00875875553ee26
          rfc.paging.later-page-attributes: f906af679fc02214
          rfc.paging.later-page-descending: 2c61fb4338c7320b
          rfc.paging.no-overlap: 19e3df5446a62619
          rfc.paging.not-a-number: dc45bdb22fca4fe6
          rfc.paging.past-the-end: 05d206028b151d33
          rfc.paging.second-page: c371e5146c416590
          rfc.paging.start-index-alone: 3645b09a3d1dc58c
          rfc.paging.start-index-negative: 8fd9110fb7469ffe
          rfc.paging.start-index-zero: 9f40f27a5c7c8740
          rfc.paging.total: 10938443154c6c6a
          rfc.paging.walk: 04bbc68f463c5be6
          rfc.patch.add-attribute: 3f2f45300ab31623
          rfc.patch.add-complex: 5089513fe2f4b697
          rfc.patch.add-existing-keeps-timestamp: 862daaad11acbc64
          rfc.patch.add-existing-member: 8d12179f02ab5c68
          rfc.patch.add-existing-member-keeps-timestamp: 67fa4360f00f3f43
          rfc.patch.add-existing-value: fa5b18c9b27f2851
          rfc.patch.add-extension-attribute: 97b3790e1a54eae2
          rfc.patch.add-filtered-no-match: 2cf30032bc76530b
          rfc.patch.add-first-members: 7403ba425a74a60e
          rfc.patch.add-first-value: 50827631861e0767
          rfc.patch.add-inactive-member: 2fe4604505ef8a51
          rfc.patch.add-member: 9dab97a7faa24a15
          rfc.patch.add-member-keeps-the-rest: c991a6e4e0c055a1
          rfc.patch.add-members-in-parallel: 2918f20b97a8266d
          rfc.patch.add-primary: 9380dcaebc6c8fc9
          rfc.patch.add-sub-attribute: bb54139a76ce2cda
          rfc.patch.add-values: 32838d209d9caf07
          rfc.patch.add-without-path: 446e91f64d46563d
          rfc.patch.add-without-path-keeps-parts: 1b2816df0b0e9a4a
          rfc.patch.add-without-value: 55fb2b645bc50ae3
          rfc.patch.address-parts: 326f23c7fbae7027
          rfc.patch.atomic: cf5a4269217ebaeb
          rfc.patch.atomic-members: d450f4f82edb3746
          rfc.patch.atomic-on-conflict: eb751bb5599c1575
          rfc.patch.change-user-name: e737a81e465de2ff
          rfc.patch.created-stays: 2abd609aff865f4e
          rfc.patch.deactivate: a111e9e23f173581
          rfc.patch.deactivate-among-others: f52ffa609a825554
          rfc.patch.deactivate-without-path: e78f7f8f77a43581
          rfc.patch.excluded-members-stay: bc3393660a429707
          rfc.patch.extension-as-path: 941aa9b64244a519
          rfc.patch.extension-without-path: 66bbd3697b9ac411
          rfc.patch.filter-ignores-case: 175fa01571491cee
          rfc.patch.filter-with-boolean: 6a8286f15163007e
          rfc.patch.filter-with-ne: e5231a380cb4d60c
          rfc.patch.filter-with-punctuation: fb3fd9e79a23e012
          rfc.patch.found-by-new-user-name: 9422930add0de4e2
          rfc.patch.group-response: 5ad0ec28d31ed96f
          rfc.patch.groups-follow-members: 4185c43704169976
          rfc.patch.invalid-path-type: 7b42aad05d99f812
          rfc.patch.keeps-addresses: b2caa5e88a94eaba
          rfc.patch.keeps-extension: 70a7f8a86c06e266
          rfc.patch.malformed-path: 0945b8f45ae9b27f
          rfc.patch.manager: 5701c3d3596fce56
          rfc.patch.member-is-immutable: 78be57b801f9ec95
          rfc.patch.member-leaves-and-returns: 32a22d7232068890
          rfc.patch.members-without-path: 9b161be6da75419c
          rfc.patch.move-primary: b89795e34610b2fa
          rfc.patch.no-array-index: 4a1edf5a9c91305e
          rfc.patch.operations-in-order: 052ca4fca7e111af
          rfc.patch.other-users-untouched: cbc1d0768936c5be
          rfc.patch.own-name-in-other-case: 057c053aa7c367e9
          rfc.patch.password-not-returned: 666baf05a3334872
          rfc.patch.path-ignores-case: 97ab595d3bd19f9c
          rfc.patch.path-with-core-urn: 14deb60e5f87112b
          rfc.patch.read-only-kept: b6efcb0f60fe6f12
          rfc.patch.read-only-refused: b676cf6bba270a49
          rfc.patch.remove-all-emails: 29518733fc48a161
          rfc.patch.remove-all-members: 8df8a249a4f66b8e
          rfc.patch.remove-all-values: eee51b16f3e8660a
          rfc.patch.remove-attribute: 77b3f29676ba30f0
          rfc.patch.remove-by-two-conditions: c0f5c0b75039fefd
          rfc.patch.remove-by-value: cb98611825c1195a
          rfc.patch.remove-complex: 1227304236699f2f
          rfc.patch.remove-every-match: c764d9021d21344c
          rfc.patch.remove-extension-attribute: d4b129a3b8d25217
          rfc.patch.remove-external-id: abbf69e0a8e467df
          rfc.patch.remove-filtered-sub-attribute: e04a524e4061ef1f
          rfc.patch.remove-filtered-value: 40f20b9e9c2bffa6
          rfc.patch.remove-group-name: b3cf807f334b7b81
          rfc.patch.remove-last-member: 39977f991a4eee01
          rfc.patch.remove-last-value: d6b7dd7412a181a8
          rfc.patch.remove-members-by-or: a012a5dad156162d
          rfc.patch.remove-no-match: d4ced8d998e66e0d
          rfc.patch.remove-non-member: 5fccdeb8a9d804d6
          rfc.patch.remove-non-member-status: 357af2d7484cec5f
          rfc.patch.remove-one-member: 453f8c2e17bcc0f4
          rfc.patch.remove-read-only: 260a32e7ae56e53e
          rfc.patch.remove-required: 93048e2e732104fe
          rfc.patch.remove-spares-longer-value: a79230e1f4260b0a
          rfc.patch.remove-sub-attribute: 5e3147fd232eec83
          rfc.patch.remove-without-path: a834f8bd88f05c3a
          rfc.patch.rename-group: 6bcb4b80a1279985
          rfc.patch.replace-absent: 89f7212f336f7137
          rfc.patch.replace-absent-extension-attribute: dec6f0e6c4d55e6b
          rfc.patch.replace-all-values: c12801723069173f
          rfc.patch.replace-attribute: a97818ce2cc0b0ee
          rfc.patch.replace-complex: b6ff452f277318f3
          rfc.patch.replace-complex-keeps-others: 85af95b49e8a9098
          rfc.patch.replace-every-match: abe6e9e22cde129d
          rfc.patch.replace-extension-attribute: 78a5b56b7e830a14
          rfc.patch.replace-external-id: f23d540a010958be
          rfc.patch.replace-filtered-sub-attribute: d40192e1f28b4a0e
          rfc.patch.replace-filtered-value: a80afcb8fda00dcc
          rfc.patch.replace-members: 8ae510e66efef808
          rfc.patch.replace-no-match: e0ee713dce434df4
          rfc.patch.replace-no-match-type: 6835d9d1ed182b47
          rfc.patch.replace-primary-email: ae7c2db0aedb3828
          rfc.patch.replace-sub-attribute: 8c55041fb0b27a81
          rfc.patch.replace-with-null: 83f03b187060bcb3
          rfc.patch.replace-without-path: a91a61cced2b2be1
          rfc.patch.replace-without-path-list: 03262e28a611b419
          rfc.patch.response: b2f34538783f10f3
          rfc.patch.response-with-attributes: a0199630707b06dd
          rfc.patch.schemas-change-carries: 23ed8846d7f3c71e
          rfc.patch.several-operations: 5bdc680b168901a3
          rfc.patch.supported: a611d913c1614aa9
          rfc.patch.unknown-operation: 850370e9a651a109
          rfc.patch.user-keeps-memberships: 6e3bdf75e3db625d
          rfc.patch.user-name-taken: 1370e8d188640d1b
          rfc.patch.without-op: 1a71ca1d1e4cc583
          rfc.patch.without-operations: 444daeea808f05e5
          rfc.patch.without-schemas: 8cba8a8cc7d5dd4a
          rfc.patch.wrong-type: b1efd8960611c9f1
          rfc.read.group: 3bfafafa04dd1180
          rfc.read.id-of-other-type: dea075b0619f8348
          rfc.read.listed-group: 133d68d34215c0a4
          rfc.read.listed-user: 8be358cdfd90c496
          rfc.read.user: 767d6f717e0d3463
          rfc.replace.addresses: 02ee24d0e17f1b22
          rfc.replace.deactivate: f4f0cc0e68e35281
          rfc.replace.duplicate-in-other-case: 66d19c8be8a63907
          rfc.replace.duplicate-user-name: 3edbadd93a94f996
          rfc.replace.emails: cfcfa1177f3fcbe4
          rfc.replace.empty-array-clears: ca1e0ae2b2e6290e
          rfc.replace.group: a8d530630dcd6f43
          rfc.replace.group-answer: 03b86ae37fe9f3f1
          rfc.replace.group-as-read: 5eaf5dba31ecbc07
          rfc.replace.group-never-creates: d67873d691d47238
          rfc.replace.groups-ignored: fd3c554ef0f1751a
          rfc.replace.id-ignored: 13e5dccddbaa62f7
          rfc.replace.id-of-another: 9dd281f8925df47f
          rfc.replace.members: e08c670e29c5151f
          rfc.replace.meta-ignored: 4c731a4ce936f0e1
          rfc.replace.new-name-is-taken: 92e6ec01b1159b8f
          rfc.replace.no-emails: b33e486d4e16f1f7
          rfc.replace.no-members: 0ac7c3335d1a98d6
          rfc.replace.null-clears: 638f86642e0bf8f8
          rfc.replace.others-untouched: 201444c4adf346d8
          rfc.replace.own-name-in-other-case: bc8aaf89320c1350
          rfc.replace.reactivate: de2c5003df58c1d7
          rfc.replace.stays-inactive: abd81a99a21c17d4
          rfc.replace.twice: 8126e0a9217d93fa
          rfc.replace.unknown-member: 65fa20876664668e
          rfc.replace.user: 3c9cf696f0a52ef9
          rfc.replace.user-answer: 6aaad1271f95e4c2
          rfc.replace.user-as-read: 8ded5bc92690338f
          rfc.replace.user-keeps-memberships: c39425cb23b1763e
          rfc.replace.user-name: b1b104d9540e2a48
          rfc.replace.user-never-creates: c43baa20eda19591
          rfc.response.bulk-schema: ee575615a5ba11a3 rule
          rfc.response.config-schema: 45805fd31637850b rule
          rfc.response.content-location: 1269f2b4687b40a2 rule
          rfc.response.created-body: da9406f37297bd2b rule
          rfc.response.declared-attributes: eb7313c22471834c rule
          rfc.response.declared-schema: f90dadce23722dc4 rule
          rfc.response.distinct-values: 7c57bada53a08315 rule
          rfc.response.documented-parameters: 064a386b37cc1930 rule
          rfc.response.documented-route: eada673edfe288e2 rule
          rfc.response.documented-status: 6898d7e0cf90f099 rule
          rfc.response.enterprise-schema: 79bef76819193da6 rule
          rfc.response.error-schema: fee07100bf2aa333 rule
          rfc.response.error-scim-type: bc1ffae746f301c2 rule
          rfc.response.error-status: f9aebab7884c9135 rule
          rfc.response.etag-matches-version: 6eb7ecac0902bfe7 rule
          rfc.response.group-schema: 66e2b789bdbba7fb rule
          rfc.response.id: 2b0489770a978036 rule
          rfc.response.items-per-page: a315749292f3c78d rule
          rfc.response.json-body: 93c56ced6c88010b rule
          rfc.response.list-schema: 863978735467c779 rule
          rfc.response.listed-schemas: 82bd139d41d0be52 rule
          rfc.response.location-header: 22af0557bad79436 rule
          rfc.response.media-type: 7d4bf9559d5516ba rule
          rfc.response.meta: 62eba18b48c904cb rule
          rfc.response.no-server-error: 491c3c666320c4ec rule
          rfc.response.page-size: e8a0f8bdd034269c rule
          rfc.response.password-never-returned: 3f55dc6079ffa8c4 rule
          rfc.response.resource-type-schema: fdd54a83a135dc28 rule
          rfc.response.schema-schema: a92d5d12d45bae24 rule
          rfc.response.schemas-attribute: ce04f0ee48dbf7a8 rule
          rfc.response.scim-media-type: 2040aa28bc945af9 rule
          rfc.response.single-primary: f825b32d47a6def3 rule
          rfc.response.unauthenticated-error-schema: 2b66294d09f2092f rule
          rfc.response.unknown-route-error-schema: ac44d2bcca2602da rule
          rfc.response.user-schema: eaa4bee73deb02cd rule
          rfc.response.www-authenticate: 2a4b0a90ed8d8e96 rule
          rfc.search.attributes: 0302340ed9d2a917
          rfc.search.excluded-attributes: 49646c21f79af7bc
          rfc.search.filter-is-not-decoded: a00200af67ad17fb
          rfc.search.groups: 2093f13df1282d4c
          rfc.search.invalid-filter: 30d19832f81cf851
          rfc.search.no-parameters: 32cc31e423d320b1
          rfc.search.paging: 1fa4a34ba8e0660a
          rfc.search.root: 468ef147d794edd4
          rfc.search.root-resource-type: d3f0a8154a83f8eb
          rfc.search.root-undefined-attribute: f261fa225fe61179
          rfc.search.sort: 6b13d7bb00a38b25
          rfc.search.users: 9cd50fdc97e5c871
          rfc.search.whole-user: a51316ea6267811d
          rfc.sort.before-paging: fa80693db924860c
          rfc.sort.date-time: d5edd3105ee1c233
          rfc.sort.default-ascending: 632f445e1add52cf
          rfc.sort.extension: 503e4885111096fd
          rfc.sort.first-value: 8a5350eb6f67cae0
          rfc.sort.groups: 6f48f412c0de00a4
          rfc.sort.ignores-case: 94af17ccee4d88d6
          rfc.sort.missing-values: 235166cc2c6b38d6
          rfc.sort.name-ignores-case: 6f2e490dd372c734
          rfc.sort.primary-value: 00156b154b888196
          rfc.sort.sub-attribute: 07ae7a8b025fd308
          rfc.sort.users: 7f4586fe6e613d2e
          rfc.type.<type>.<schema>.published: ba633b892dea862d template
          rfc.type.<type>.<schema>.shared-values: 3d9a847ed19663f6 template
          rfc.type.<type>.<schema>.values: f87f6e353aaae74f template
          rfc.type.<type>.external-id: e4662b48696f0981 template
          rfc.type.<type>.life-cycle: 558e866c4c122911 template
          rfc.user.active: a7f82809e3764601
          rfc.user.address-lines: "2338850492758351"
          rfc.user.addresses: 54942bb4080f1547
          rfc.user.certificates: 4358b6cf461a055a
          rfc.user.display-name: 0ed10265e8919295
          rfc.user.email-canonical: 99ec07f26406fcd7
          rfc.user.emails: a3b1a1a559699d7f
          rfc.user.entitlements: 79e69685da101104
          rfc.user.external-id: e80649df6aa82219
          rfc.user.external-id-changes: df7e9d1d61b72b60
          rfc.user.formatted-name: 87ac0aa08c259fc1
          rfc.user.further-name-parts: 20a7477fd987c23b
          rfc.user.groups: 62621f46c2fe370d
          rfc.user.groups-by-id: a81d9ebdeb471a0e
          rfc.user.groups-follow-delete: b41bebe0bef07448
          rfc.user.groups-follow-put: 039ad750356f9e5b
          rfc.user.ims: 8ae59fbf0ff6ce99
          rfc.user.inactive: f0107209e92e5800
          rfc.user.indirect-groups: abeca83105568ef3
          rfc.user.locale: b6aeda006b8404e0
          rfc.user.name: 0494c95281bd65fb
          rfc.user.name-changes: 1ecb2a4c4670f205
          rfc.user.nick-name: 852c4be9b1acc0e8
          rfc.user.no-external-id: 8fe9a6b3b4a8a2e6
          rfc.user.password: 4bf5fa062dd2ffd8
          rfc.user.phone-numbers: 146155622d34f7b2
          rfc.user.photos: 1262dc54c54ddf79
          rfc.user.preferred-language: 37b34daf48673f43
          rfc.user.profile-url: 8737b68fe7096ca6
          rfc.user.roles: ff817d2774ddaa33
          rfc.user.timezone: 27920dbbd4f347cb
          rfc.user.title: 164d937b5f37e6af
          rfc.user.user-name-not-empty: cc547509a8dd3241
          rfc.user.user-name-required: c75d61c78cc5ca6d
          rfc.user.user-name-stays: 2b23806c737c468a
          rfc.user.user-type: 5025bcfec47586e9
          rfc.user.weighted-languages: b959b8d7cdb5a0b7
          rfc.value.accents: 28d30dc61038bc83
          rfc.value.ampersand: 40aa260508834435
          rfc.value.any-order: ff31834d3e154bf6
          rfc.value.apostrophe: 7e4b98ac45c3f74b
          rfc.value.backslashes: 3ef2e461c7b21124
          rfc.value.boolean-word-in-patch: 00e3407dba6556f7
          rfc.value.digits: c11aa8080712a11c
          rfc.value.emoji: 0d792de2f71857b4
          rfc.value.group-name: 246ddd0b170762d0
          rfc.value.group-text-in-patch: b6fb843c1cf2cf58
          rfc.value.group-text-in-put: 6fb46db557b92d90
          rfc.value.id-is-case-exact: 0b4286b24ce1f660
          rfc.value.json-escapes: b6dd6a879c5636e5
          rfc.value.keyword: d910353a21fc2714
          rfc.value.long-group-name: e100f34dbd447ae0
          rfc.value.long-text: 39f6879ea9d1ff09
          rfc.value.names-in-any-case: 488a43eb24ae09fb
          rfc.value.other-scripts: 32c3a122ba2dfa12
          rfc.value.plus-and-percent: 3761234fb2aa5cff
          rfc.value.primary: 2e69a6184c44188e
          rfc.value.primary-moves: a87fbeb06ac5350e
          rfc.value.quotes: e59e4dc5239be7f8
          rfc.value.sub-attribute-names-in-any-case: fab47c3babcbfe20
          rfc.value.two-of-one-type: a06c9fcd0be7aeb1
          rfc.value.user-name-accents: e7ed22375e3de09d
          rfc.value.user-name-handle: 98e2fa080b398ec7
          rfc.value.user-name-punctuation: ec38f5850fca4392
          rfc.value.user-text-in-patch: 0b89576f4e951edc
          rfc.value.user-text-in-put: 6afe102716de2fea
          rfc.value.without-type: 06db6aeb789bc3b9
