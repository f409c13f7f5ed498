@harm:access @rfc7644:3.6
Feature: RFC 7644 §3.6 Deleting resources

  @id:rfc.delete.<type> @must
  Scenario Outline: A deleted <type> can no longer be read
    What the directory has removed lives on in the application.

    Given a <type> "old"
    When I delete "old"
    Then the request succeeds
    And "old" is gone

    Examples:
      | type  |
      | user  |
      | group |

  @id:rfc.delete.<type>-status @must @harm:form
  Scenario Outline: Deleting a <type> is answered with 204
    A client that waits for 204 takes the deletion for a failure.

    Given a <type> "old"
    When I delete "old"
    Then the status is 204

    Examples:
      | type  |
      | user  |
      | group |

  @id:rfc.delete.inactive-user @must
  Scenario: An inactive user can be deleted
    Leavers are deactivated first and deleted later, so their accounts stay for good.

    Given a user "ada" with:
      """json
      {"active": false}
      """
    When I delete "ada"
    Then the request succeeds
    And "ada" is gone

  Rule: Every method on a deleted id gets 404

    @id:rfc.delete.<type>-again @must @harm:form
    Scenario Outline: Deleting a <type> a second time gets 404
      A client cannot tell that there was nothing to delete.

      Given a <type> "old"
      And I delete "old"
      When I delete "old"
      Then the status is 404

      Examples:
        | type  |
        | user  |
        | group |

    @id:rfc.delete.<type>-then-put @must
    Scenario Outline: A PUT of a deleted <type> gets 404
      An update that arrives late undoes the deletion, or the client never learns of it.

      Given a <type> "old"
      And I delete "old"
      When I replace "old" with:
        """json
        {"<attribute>": "${tag}-back"}
        """
      Then the status is 404

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

    @id:rfc.delete.<type>-then-patch @must @needs:patch
    Scenario Outline: A PATCH of a deleted <type> gets 404
      An update that arrives late undoes the deletion, or the client never learns of it.

      Given a <type> "old"
      And I delete "old"
      When I patch "old" with:
        """json
        [{"op": "replace", "path": "<attribute>", "value": "${tag}-back"}]
        """
      Then the status is 404

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

  Rule: Queries leave out what was deleted

    @id:rfc.delete.<case> @must @harm:sync @needs:filter
    Scenario Outline: A filter on <name> does not find a deleted <type>
      The client links to the dead record, and never creates a new one.

      Given a <type> "old"
      When I filter <type>s by <name> eq "${old.<name>}"
      Then the server may decline with 400, 403 or 501
      And the rest applies provided that the results include "old"
      When I delete "old"
      Then the request succeeds
      When I filter <type>s by <name> eq "${old.<name>}"
      Then the results do not include "old"

      Examples:
        | case                  | type  | name        |
        | user-not-found        | user  | userName    |
        | external-id-not-found | user  | externalId  |
        | group-not-found       | group | displayName |

    @id:rfc.delete.not-counted @must @harm:sync @needs:filter
    Scenario: totalResults does not count a deleted user
      A client that reads totalResults takes the user for present, and never creates a new one.

      Given a user "ada"
      And I delete "ada"
      When I filter users by userName eq "${ada.userName}"
      Then the server may decline with 400, 403 or 501
      And the rest applies provided that there are no results
      And the rest applies only if the response has "totalResults"
      And the response shows "totalResults" as 0

    # A recent resource stands near one end of most lists, so two pages do on a tenant of any size.
    @id:rfc.delete.<type>-not-listed @must @harm:data @needs:index-paging
    Scenario Outline: A list without a filter leaves out a deleted <type>
      An import brings back what was deleted.

      Given a <type> "old"
      And I delete "old"
      When I list <type>s with "count=100"
      Then the server may decline with 400 "tooMany"
      And the results do not include "old"
      And the rest applies only if the response has "totalResults"
      When I remember "totalResults" as "total"
      And I list <type>s with "startIndex=${total|-19}&count=20"
      Then the results do not include "old"

      Examples:
        | type  |
        | user  |
        | group |

  Rule: A deleted name is free, and a deleted id is not

    @id:rfc.delete.<type>-name-reusable @should @harm:sync
    Scenario Outline: A deleted <type> can be created again
      Whoever is removed and later comes back cannot be provisioned.

      Given a <type> "old"
      And I delete "old"
      When I create a <type> "old"
      Then the request succeeds
      And reading "old" back shows:
        """json
        {"<name>": {"#ignoring-case": "${old.<name>}"}}
        """

      Examples:
        | type  | name        |
        | user  | userName    |
        | group | displayName |

    @id:rfc.delete.id-not-reused @must @rfc7643:3.1 @rfc7644:3.6
    Scenario: A new user with a deleted user's userName gets a new id
      A newcomer inherits whatever still refers to the old account.

      Given a user "ada"
      And I delete "ada"
      When I create a user "heir" with:
        """json
        {"userName": "${ada.userName}"}
        """
      Then the server may decline with 400 or 409
      And the request succeeds
      And reading "heir" back shows:
        """json
        {"id": {"#not": "${ada.id}"}}
        """

  Rule: A deletion takes nothing else with it

    @id:rfc.delete.member @must
    Scenario: Deleting a member leaves the group and its other members
      A leaver who is in a group cannot be deleted, or the other members lose their access.

      Given users "ada" and "ben"
      And a group "ops" with members "ada" and "ben"
      When I delete "ada"
      Then the request succeeds
      And "ada" is gone
      And reading "ops" back shows:
        """json
        {"members": {"#includes": [{"value": "${ben.id}"}]}}
        """

    # Referential integrity is optional (RFC 7643 §2.3.7). A server that takes an unknown member has declined it.
    @id:rfc.delete.member-leaves-group @should @harm:form @rfc7643:4.2 @rfc7643:2.3.7 @source:practice
    Scenario: A server that refuses unknown members does not keep a deleted one
      The group lists someone who does not exist.

      Given a user "ada"
      And a group "ops" with the member "ada"
      When I create a group "probe" with:
        """json
        {"members": [{"value": "${unknownId}"}]}
        """
      Then the rest applies unless the request succeeds
      When I delete "ada"
      Then reading "ops" back shows no members

    @id:rfc.delete.group-keeps-users @must @harm:data
    Scenario: Deleting a group leaves its members and their other groups
      Removing a team removes its people.

      Given a user "ada" with:
        """json
        {"active": true}
        """
      And a group "ops" with the member "ada"
      And a group "dev" with the member "ada"
      When I delete "ops"
      Then the request succeeds
      And "ops" is gone
      And reading "ada" back shows no change
      And reading "dev" back shows exactly the member "ada"

    @id:rfc.delete.others-untouched @must @harm:data
    Scenario: Deleting a user leaves a similar one alone
      Deleting one person deletes or changes another.

      Given users "ada" and "adam" with:
        """json
        {"name": {"familyName": "${tag}"}}
        """
      When I delete "ada"
      Then the request succeeds
      And reading "adam" back shows no change
