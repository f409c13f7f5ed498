# The rules that only an audit has, in the order of its report. Each name ends a permanent row id.
# "only" and "must-with" name traits: of the API (standard, github, managed, unmanaged, or a
# GitHub profile), and of the traffic (see conduct.Trials). A rule is a should unless it says otherwise.

- section: The client's requests
  side: client
  shared: requests
  rules:
    - name: filter-syntax
      level: must
      source: RFC 7644 §3.4.2.2
      title: A filter keeps to the grammar
      harm: sync
      impact: The server refuses the lookup, so the client cannot find the people whom it should update or remove.
    - name: patch-path-syntax
      level: must
      source: RFC 7644 §3.5.2
      title: A PATCH path keeps to the grammar
      harm: sync
      impact: The server refuses the whole PATCH, and none of its changes arrives.
    - name: patch-value
      level: must
      source: RFC 7644 §3.5.2
      title: A PATCH value has the type of its target
      harm: sync
      impact: The server refuses the change, or stores what it guesses that the client meant.
    - name: patch-read-only
      level: must
      source: RFC 7644 §3.5.2
      title: A PATCH does not aim at id, meta or a user's groups
      harm: sync
      impact: The server refuses or ignores the change. Membership changes only through the group.
    - name: single-primary
      level: must
      source: RFC 7643 §2.4
      title: At most one value of an attribute that is sent is primary
      harm: data
      impact: The server refuses the user, or chooses for itself which address is the main one.
    - name: declared-required
      only: [standard]
      level: must
      source: RFC 7643 §7
      title: A resource that is sent has what the server's own /Schemas requires
      harm: sync
      impact: The server refuses the resource, and the person gets no account.
    - name: known-attributes
      only: [standard]
      source: RFC 7643 §3
      title: A resource that is sent has only attributes of the RFC's schemas or the server's
      harm: data
      impact: The server drops the value without a word, or refuses the resource.
    - name: no-id-in-create
      source: RFC 7643 §3.1
      title: A create leaves id to the server
      harm: form
      impact: The server ignores it. A client that goes on with its own id finds nothing there; its place is externalId.
    - name: country-code
      source: RFC 7643 §4.1.2
      title: A country that is sent is a code of two letters
      harm: data
      impact: A server that checks the code refuses the user, and another passes on a value that its readers cannot look up.
    - name: server-ids
      level: must
      source: RFC 7643 §3.1, §4.2
      title: A resource or a member is named by the id that the server gave it
      harm: access
      impact: The change reaches nobody, so people keep access that was taken from them, or do not get what they were given.
    - name: accepted
      level: must
      source: RFC 7644 §3.12
      title: The built-in server finds no other fault with a request
      harm: sync
      impact: A server that keeps to the specification refuses this request, and what it asked for does not happen.
    - name: served
      source: RFC 7644 §3.12
      title: A request relies on nothing that the built-in server lacks
      harm: sync
      impact: The request fails on a server that lacks this endpoint, extension or value, or wants other credentials.

- section: How the client copes
  side: client
  rules:
    - name: waits
      must-with: [rate-limit]
      source: RFC 9110 §10.2.3
      title: A refused request is not sent again before Retry-After has passed
      harm: sync
      impact: The client spends its attempts while the limit holds, and some servers then lock it out.
    - name: retries
      level: must
      source: The awkward server that you chose
      title: A request that met a 429, a 503 or a lost answer is taken up again
      harm: access
      impact: A moment's outage loses a change for good. If it was a deactivation, a leaver keeps their access.
    - name: every-page
      level: must
      source: RFC 7644 §3.4.2.4
      title: A list is read to its end, however short its pages
      harm: access
      impact: The client never sees some people, so it creates them again, or leaves them their access.
    - name: creates-once
      must-with: [rate-limit, passing-503, lost-answer]
      source: RFC 7643 §3.1
      title: No user or group comes to exist twice
      harm: access
      impact: One of the two is never updated again, and keeps its access when the other loses it.
    - name: remembers-creates
      source: RFC 7644 §3.3
      title: What the client has created it does not post again, unless it then looks it up
      harm: sync
      impact: The server refuses the create each time, and the changes that it carried never arrive.
    - name: takes-no-content
      level: must
      source: RFC 7644 §3.5.2
      title: A 204 to a PATCH is taken for success
      harm: sync
      impact: The client reports a failure for each change that worked, and sends it again and again.
    - name: keeps-hidden-members
      level: must
      source: RFC 7643 §2.2, RFC 7644 §3.9
      title: A group that was read without its members is not written back without them
      harm: data
      impact: One rename, or one new member, takes everyone else out of the group.
    - name: asks-for-members
      source: RFC 7644 §3.9
      title: A group that was read without its members is not taken to be empty
      harm: access
      impact: A client that compares its own list with an empty one adds everyone again, and removes nobody.

- section: GitHub's rules for clients
  side: client
  source: GitHub's documentation of SCIM
  rules:
    # Where only another API's page states a rule, it is a warning.
    - name: user-agent
      only: [github]
      must-with: [github-emu]
      title: Each request has a User-Agent
      harm: sync
      impact: GitHub refuses the request.
    - name: endpoint-case
      only: [github]
      level: must
      title: Users and Groups are spelt with a capital
      harm: sync
      impact: GitHub answers 404, which a client may take for a user who is gone.
    - name: no-filtered-path
      only: [github]
      level: must
      title: A user's PATCH path has no filter
      harm: data
      impact: GitHub does not apply the change, and may still answer with success.
    - name: one-filter-condition
      only: [github]
      must-with: [managed]
      title: A filter is one eq condition
      harm: sync
      impact: GitHub refuses the lookup, so the client cannot find the person.
    - name: users-before-groups
      only: [managed]
      level: must
      title: A user is provisioned before a group names them
      harm: sync
      impact: GitHub refuses the group's change, and its other members wait too.
    - name: inactive-deletes
      only: [unmanaged]
      title: No user is set inactive, which deletes the identity here
      harm: data
      impact: The person leaves the organization, and the id that the client keeps can never be made active again.
    - name: users-an-hour
      only: [github-emu]
      title: At most 1,000 users are provisioned in an hour
      harm: sync
      impact: GitHub may refuse further users until the hour is over.
    - name: members-an-hour
      only: [github-emu]
      title: At most 1,000 members join one group in an hour
      harm: sync
      impact: GitHub may refuse further members until the hour is over.
    - name: doubtful-attributes
      only: [github-emu]
      title: A user has displayName and each email a type, which GitHub requires and some clients leave out
      harm: sync
      impact: GitHub may refuse the user, who then has no account.
    - name: revokes-roles
      only: [github-emu]
      source: A report in openstandia/connector-github
      title: A role is taken away in a way that is reported to work
      harm: access
      impact: People may keep a role that was taken from them, that of enterprise owner included.
    - name: email-is-address
      only: [github-emu]
      source: A report in openstandia/connector-github
      title: An email in a PATCH is an address
      harm: sync
      impact: GitHub may refuse the whole PATCH, so that none of its changes arrives.

- section: Departures that many servers forgive
  side: client
  source: RFC 7644 §3.5.2
  rules:
    # Each is named after the identity provider that is best known for it.
    - name: entra-capitalised-op
      title: op is in lower case
      harm: sync
      impact: A server that compares op exactly refuses every PATCH.
    - name: entra-string-boolean
      source: RFC 7643 §2.3.2
      title: A boolean is true or false, and not a string
      harm: access
      impact: A server may refuse "False" or read it as true, and then a leaver keeps their access.
    - name: entra-remove-by-value
      only: [standard] # GitHub's own examples remove members like this
      source: RFC 7644 §3.5.2.2
      title: A member is removed by a filter, and not by a list in value
      harm: data
      impact: A server that reads the RFC to the letter removes every member.
    - name: entra-paths-as-keys
      title: A value without a path holds attributes, and not paths such as name.givenName
      harm: data
      impact: A server may refuse the change, or ignore it and answer with success.
    - name: entra-bare-manager
      source: RFC 7643 §4.3
      title: manager is an object, and not a bare id or a list
      harm: sync
      impact: A strict server refuses the request, with all its other changes.
    - name: entra-role-as-json
      source: RFC 7643 §4.1.2
      title: A role's value is the role, and not JSON in a string
      harm: data
      impact: The server stores the JSON as the role's name, and the person lacks the role.
    - name: entra-filtered-add
      source: RFC 7644 §3.5.2.1
      title: An add has no filter
      harm: data
      impact: If no entry matches, a server may make one, refuse, or do nothing.
    - name: entra-filter-after-brackets
      source: RFC 7644 §3.4.2.2
      title: A filter ends at its brackets
      harm: sync
      impact: A server that keeps to the grammar refuses the lookup.
    - name: entra-unquoted-filter
      source: RFC 7644 §3.4.2.2
      title: A filter's string has quotes
      harm: sync
      impact: A server that keeps to the grammar refuses the lookup.
    - name: entra-unlisted-extension
      source: RFC 7643 §3
      title: schemas names each extension in use
      harm: data
      impact: A server may ignore the extension's attributes, or refuse the resource.
    - name: entra-group-schema
      source: RFC 7643 §3
      title: A group names only schemas of the server
      harm: sync
      impact: A server that checks schemas refuses the group.
    - name: okta-id-in-patch
      title: A PATCH leaves id out
      harm: sync
      impact: A strict server refuses the change, since id is read-only.
    - name: okta-fixed-page-step
      source: RFC 7644 §3.4.2.4
      title: Paging goes on after the last result, and not by a fixed step
      harm: access
      impact: The client never sees the people between two pages.

- section: The server's answers
  side: server
  shared: responses
  rules:
    - name: create-status
      level: must
      source: RFC 7644 §3.3
      title: A create that succeeds is answered with 201
      harm: sync
      impact: A client that waits for 201 takes the create to have failed, and tries again.
    - name: relative-endpoints
      only: [standard]
      level: must
      source: RFC 7643 §6
      title: A resource type's endpoint, put after the base URL, is where it is served
      harm: sync
      impact: A client that follows /ResourceTypes asks for an address that does not exist.
    - name: country-code
      source: RFC 7643 §4.1.2
      title: A country that the client did not send is a code of two letters
      harm: form
      impact: A client that looks the code up finds no such country.

- section: The server across exchanges
  side: server
  rules:
    - name: write-kept
      level: must
      source: RFC 7644 §3.3, §3.5
      title: What a write sets shows in its answer and in later reads
      harm: data
      impact: The client is told that a change was made and never sends it again, while the server holds something else.
    - name: stays-deleted
      level: must
      source: RFC 7644 §3.6
      title: A deleted resource stays gone
      harm: access
      impact: A person who was deleted still has an account.
    - name: unique-username
      level: must
      source: RFC 7644 §3.3
      title: No two users get the same userName
      harm: access
      impact: A client deactivates one of the two accounts, and the other stays open.
    - name: filter-matches
      level: must
      source: RFC 7644 §3.4.2.2
      title: A filter returns only what matches it
      harm: access
      impact: A client takes the wrong account for the person whom it looked up, and changes it.
    - name: filter-finds
      level: must
      source: RFC 7644 §3.4.2
      title: A query returns everything that is known to match it
      harm: sync
      impact: A client takes the person to be missing, so it creates them again and never updates or removes the account.
    - name: sort-order
      level: must
      source: RFC 7644 §3.4.2.3
      title: A server that says it sorts lists results in the order that was asked for
      harm: form
      impact: A client that relies on the order shows, or stops at, the wrong results.
