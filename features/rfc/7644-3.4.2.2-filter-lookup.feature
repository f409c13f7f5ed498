# A server may decline a comparison (§3.12), or find it too sensitive for a URL (§7.5.2).
# The form of a refusal is judged once, by rfc.filter.refusal-type.
@harm:data @rfc7644:3.4.2.2 @needs:filter
Feature: RFC 7644 §3.4.2.2 Looking up by filter

  @id:rfc.filter.eq @must
  Scenario: userName eq finds that user and nobody else
    Clients look a person up before they create or change an account, so they duplicate it or act on someone else's.

    Given users "ada" and "ben"
    When I filter users by userName eq "${ada.userName}"
    Then the server may decline with 403
    And the server may decline with 400 "invalidFilter" or "sensitive"
    And the results are exactly "ada"
    When I filter users by userName eq "${ben.userName}"
    Then the results are exactly "ben"

  @id:rfc.filter.eq-ignores-case @must @harm:sync
  Scenario: userName eq ignores letter case
    A client that spells a name in another case finds nobody, and then fails to create the person.

    Given a user "ada"
    When I filter users by userName eq "${ada.userName|upper}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.eq-ignores-stored-case @must @harm:sync
  Scenario: A userName with capitals is found as it was written, and in lower case
    Someone whose name has capitals is not found, and then cannot be created either.

    Given a user "AdaQuill"
    When I filter users by userName eq "${AdaQuill.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "AdaQuill"
    When I filter users by userName eq "${AdaQuill.userName|lower}"
    Then the results are exactly "AdaQuill"

  @id:rfc.filter.eq-whole-value @must
  Scenario: eq does not match a part of the value
    A client would take one person's account for another's.

    Given a user "ada"
    And a user "ben" with:
      """json
      {"userName": "${tag}-ben-${ada.userName}"}
      """
    When I filter users by userName eq "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"
    When I filter users by userName eq "${tag}-ben"
    Then the server may decline with 400, 403 or 501
    And there are no results

  @id:rfc.filter.user-name-is-not-email @must
  Scenario: userName eq does not find someone by their email address
    A newcomer whose userName is another person's address is linked to that person's account.

    When I use the whole fixture
    And I create a user "ada"
    Then the server may decline with 400, 409 or 422
    And the rest applies provided that reading "ada" back shows:
      """json
      {"userName": {"#not": {"#ignoring-case": "${ada.email}"}}, "emails": [{"value": {"#ignoring-case": "${ada.email}"}}]}
      """
    When I filter users by userName eq "${ada.email}"
    Then the server may decline with 400, 403 or 501
    And there are no results

  @id:rfc.filter.<case> @must @harm:sync @needs:<needs>
  Scenario Outline: <attribute> eq finds the one <type> that has the value
    A client does not find the <type> that it looks up, or gets another.

    Given <type>s "one" and "other"
    When I filter <type>s by <attribute> eq "${one.<attribute>}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "one"

    Examples:
      | case       | type  | attribute   | needs  |
      | id         | user  | id          |        |
      | group-id   | group | id          | groups |
      | group-name | group | displayName | groups |

  @id:rfc.filter.<case> @must @needs:<needs>
  Scenario Outline: externalId eq finds the one <type> that has the value
    Clients that match on their own identifier would create a duplicate.

    Given a <type> "other"
    When I create a <type> "one" with:
      """json
      {"externalId": "${tag}-Ext-1"}
      """
    And I filter <type>s by externalId eq "${tag}-Ext-1"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "one"

    Examples:
      | case              | type  | needs  |
      | external-id       | user  |        |
      | group-external-id | group | groups |

  @id:rfc.filter.external-id-heeds-case @must @harm:form @rfc7644:3.4.2.2 @rfc7643:3.1
  Scenario: externalId is case-exact, so another letter case does not match
    Two people whose identifiers differ only in case are taken for one.

    Given a user "ada"
    When I filter users by externalId eq "${ada.externalId}"
    Then the server may decline with 400, 403 or 501
    And the rest applies provided that the results are exactly "ada"
    When I filter users by externalId eq "${ada.externalId|upper}"
    Then the server may decline with 400, 403 or 501
    And there are no results

  @id:rfc.filter.group-name-ignores-case @must @harm:sync @needs:groups,Group.displayName/caseExact=false
  Scenario: A group's displayName is found in any letter case
    A client that spells the name in another case does not find the group.

    Given a group "Ops"
    When I filter groups by displayName eq "${Ops.displayName|upper}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "Ops"
    When I filter groups by displayName eq "${Ops.displayName|lower}"
    Then the results are exactly "Ops"

  # Both spellings are the same comparison, so a server that takes one cannot decline the other.
  @id:rfc.filter.<case> @must @harm:sync
  Scenario Outline: <spelling> means the same as userName eq
    A client that spells its lookup in another case finds nobody, or everybody.

    Given a user "ada"
    When I filter users by userName eq "${tag}-nobody@${domain}"
    Then the server may decline with 400, 403 or 501
    When I filter users by <spelling> "${ada.userName}"
    Then the results are exactly "ada"
    When I filter users by <spelling> "${tag}-nobody@${domain}"
    Then there are no results

    Examples:
      | case                  | spelling    |
      | names-ignore-case     | USERNAME eq |
      | operators-ignore-case | userName EQ |

  @id:rfc.filter.inactive-user @must @harm:sync
  Scenario: An inactive user is still found
    Someone who returns cannot be reactivated, and cannot be created again either.

    Given a user "ada" with:
      """json
      {"active": false}
      """
    When I filter users by userName eq "${ada.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ada"

  @id:rfc.filter.<case> @must @needs:<needs>
  Scenario Outline: After a PUT renames a <type>, only the new name finds it
    A client does not find the renamed <type> and creates another, or takes it for a newcomer with the old name.

    Given a <type> "one"
    When I replace "one" with:
      """json
      {"<attribute>": "${tag}-new<ending>"}
      """
    Then the server may decline with 400 "mutability"
    And the request succeeds
    When I filter <type>s by <attribute> eq "${tag}-new<ending>"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "one"
    When I filter <type>s by <attribute> eq "${tag}-one<ending>"
    Then there are no results

    Examples:
      | case               | type  | attribute   | ending     | needs  |
      | after-rename       | user  | userName    | @${domain} |        |
      | after-group-rename | group | displayName |            | groups |

  @id:rfc.filter.unknown-attribute @must
  Scenario: A filter on an attribute that the server lacks is refused or matches nobody
    A server that drops the filter returns everyone, and the client takes the first for its match.

    Given a user "ada"
    When I add the query "count=2"
    And I filter users by noSuchAttribute eq "${tag}"
    Then if it succeeded, there are no results
    And if it was refused, the status is 400, 403 or 501
