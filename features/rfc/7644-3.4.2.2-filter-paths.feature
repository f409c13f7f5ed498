# Some servers cannot evaluate a path on a resource that lacks its parent. So that the verdict does not
# depend on who else is there, a filter starts with userName eq, or the scenario offers such a resource itself.
@harm:form @rfc7644:3.4.2.2 @needs:filter
Feature: RFC 7644 §3.4.2.2 Attribute paths in filters

  @id:rfc.filter.sub-attribute @must
  Scenario: A dotted path compares that sub-attribute and no other
    A search by surname gives the wrong people.

    Given a user "ada" with:
      """json
      {"name": {"givenName": "${tag}-given", "familyName": "${tag}-family"}}
      """
    When I create a user "bare" without "name"
    And I filter users by name.familyName eq "${tag}-family"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"
    When I filter users by name.familyName eq "${tag}-given"
    Then there are no results

  @id:rfc.filter.missing-parent @must @harm:sync @needs:optional:User.emails
  Scenario: A comparison that the server supports does not fail on someone who lacks the attribute
    One person without an email breaks every lookup by email.

    Given a user "ada"
    When I filter users by userName eq "${ada.userName}" and emails.value eq "${ada.email}"
    Then the server may decline with 400, 403 or 501
    And the rest applies provided that the results are exactly "ada"
    When I create a user "bare" without "emails"
    Then the server may decline with 400
    When I filter users by userName eq "${bare.userName}" and emails.value eq "${tag}@${domain}"
    Then there are no results

  @id:rfc.filter.core-urn @must
  Scenario: An attribute may carry the URN of the core schema
    A client that writes attribute names in full finds nobody.

    Given users "ada" and "ben"
    When I filter users by urn:ietf:params:scim:schemas:core:2.0:User:userName eq "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.extension @must @harm:sync @needs:enterprise
  Scenario: An attribute of an extension is reached by its URN
    A client that matches by employee number finds the wrong person, or nobody.

    Given I create a user "ada" with:
      """json
      {"${enterprise}": {"employeeNumber": "${tag}-1"}}
      """
    And a user "ben"
    When I filter users by ${enterprise}:employeeNumber eq "${tag}-1"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.manager @must @needs:enterprise
  Scenario: manager.value finds those who report to someone
    A client that asks who reports to someone gets the wrong people.

    Given a user "boss"
    And I create a user "ada" with:
      """json
      {"${enterprise}": {"manager": {"value": "${boss.id}"}}}
      """
    When I filter users by ${enterprise}:manager.value eq "${boss.id}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  # A server may list an extension for everyone, so nobody is expected to be left out for lacking it.
  @id:rfc.filter.schemas @must @needs:enterprise
  Scenario: schemas eq selects by the extensions in use
    A client that selects by extension gets the wrong people.

    Given a user "ada" with:
      """json
      {"${enterprise}": {"employeeNumber": "${tag}-1"}}
      """
    When I filter users by userName eq "${ada.userName}" and schemas eq "${enterprise}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"
    When I filter users by userName eq "${ada.userName}" and schemas eq "urn:example:${tag}"
    Then the server may decline with 400, 403 or 501
    And there are no results

  Rule: Multi-valued attributes

    Background:
      Given a user "ada" with:
        """json
        {"emails": [{"value": "${ada.email}", "type": "work", "primary": true},
                    {"value": "${tag}-home@${domain}", "type": "home"}]}
        """

    @id:rfc.filter.multi-valued @must @harm:sync
    Scenario: Any one of several values is enough for a match
      A client that matches by email finds the wrong person, or nobody.

      When I create a user "bare" without "emails"
      And I filter users by emails.value eq "${ada.email}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I filter users by emails.value eq "${tag}-home@${domain}"
      Then the results are exactly "ada"
      When I filter users by emails.value eq "${tag}-nobody@${domain}"
      Then there are no results

    @id:rfc.filter.multi-valued-lists-once @must
    Scenario: Someone with two matching values is listed and counted once
      A client takes one person for two.

      When I filter users by userName eq "${ada.userName}" and emails.value co "${tag}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      And the response shows "totalResults" as {"#any": [1, null]}

    @id:rfc.filter.keeps-other-values @must @rfc7644:3.4.2.2 @rfc7644:3.9
    Scenario: A match on one value still returns the others
      A client that writes back what it found would erase the rest.

      When I filter users by userName eq "${ada.userName}" and emails.value eq "${ada.email}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      And the response shows "Resources" as [{"emails": [{"type": "work"}, {"type": "home"}]}]

    @id:rfc.filter.implied-value @should @rfc7644:3.4.2.2 @source:practice
    Scenario: A comparison with emails itself looks at each value
      A client that leaves out .value finds nobody.

      When I filter users by userName eq "${ada.userName}" and emails co "${tag}-home@"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"

    @id:rfc.filter.value-path @must @harm:sync
    Scenario: Square brackets hold a filter over sub-attributes
      A client that matches by an email of one type finds the wrong person, or nobody.

      When I filter users by userName eq "${ada.userName}" and emails[type eq "home" and value eq "${tag}-home@${domain}"]
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I filter users by userName eq "${ada.userName}" and emails[type eq "home" and value eq "${tag}-nobody@${domain}"]
      Then there are no results

    @id:rfc.filter.value-path-same-value @must
    Scenario: All conditions in square brackets must hold for the same value
      A client that matches by work email gets someone whose home email it is.

      When I filter users by userName eq "${ada.userName}" and emails[type eq "home" and value eq "${tag}-home@${domain}"]
      Then the server may decline with 400, 403 or 501
      And the rest applies provided that the results are exactly "ada"
      When I filter users by userName eq "${ada.userName}" and emails[type eq "work" and value eq "${tag}-home@${domain}"]
      Then the server may decline with 400, 403 or 501
      And there are no results

    @id:rfc.filter.not-value-path @must
    Scenario: not before square brackets matches where no value does
      A client that looks for those who lack an address finds those who have it.

      When I filter users by userName eq "${ada.userName}" and not (emails[value eq "${tag}-nobody@${domain}"])
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I filter users by userName eq "${ada.userName}" and not (emails[value eq "${tag}-home@${domain}"])
      Then there are no results

    @id:rfc.filter.value-path-logic @must
    Scenario: Square brackets combine with or inside them, and with and outside
      A filter with several conditions on emails gives the wrong people.

      When I filter users by userName eq "${ada.userName}" and emails[value eq "${tag}-nobody@${domain}" or value eq "${tag}-home@${domain}"]
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I filter users by userName eq "${ada.userName}" and emails[type eq "home"] and emails[type eq "other"]
      Then the server may decline with 400, 403 or 501
      And there are no results

    @id:rfc.filter.separate-values @must
    Scenario: Without square brackets, each condition may be met by another value
      A filter misses someone who has both addresses.

      When I filter users by userName eq "${ada.userName}" and emails.value eq "${ada.email}" and emails.value eq "${tag}-home@${domain}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"

  @needs:groups
  Rule: Memberships

    @id:rfc.filter.members @must
    Scenario: members.value eq finds the groups that someone is in
      A client that asks for someone's groups gets the wrong ones.

      Given users "ada" and "ben"
      And a group "ops" with members "ada" and "ben"
      And a group "dev" with the member "ada"
      And a group "bare"
      When I filter groups by members.value eq "${ben.id}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ops"
      When I filter groups by members.value eq "${ada.id}"
      Then the results are exactly "ops" and "dev"

    @id:rfc.filter.membership-check @must @harm:sync
    Scenario: A group's id with members[value eq] tells whether someone is a member
      A client that checks a membership before changing it adds or removes nobody.

      Given users "ada" and "ben"
      And a group "ops" with the member "ada"
      When I filter groups by id eq "${ops.id}" and members[value eq "${ada.id}"]
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ops"
      When I filter groups by id eq "${ops.id}" and members[value eq "${ben.id}"]
      Then there are no results

    @id:rfc.filter.defaulted-member-type @must
    Scenario: A filter sees the type that the server gave to a member
      A filter and a read disagree about the same group.

      Given a user "ada"
      And I create a group "ops" with:
        """json
        {"members": [{"value": "${ada.id}"}]}
        """
      And the rest applies only if the response has "members.0.type"
      And I remember "members.0.type" as "given"
      When I filter groups by displayName eq "${ops.displayName}" and members.type eq "${given}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ops"

    @id:rfc.filter.user-groups @must @needs:User.groups
    Scenario: groups.value eq finds the users who show that group
      A client that asks for a group's users gets the wrong people.

      Given users "ada" and "ben"
      And a group "ops" with the member "ada"
      And I read "ada"
      And the rest applies only if the response has "groups"
      When I filter users by groups.value eq "${ops.id}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
