@harm:form @rfc7643:3.1
Feature: RFC 7643 §3.1 meta

  @id:rfc.response.meta @must
  Scenario: meta gives a resource's type, its location and valid times
    A client that reads meta cannot tell what the resource is, where it lives or when it changed.

    Given a user "ada"
    When I read "ada"
    Then every response keeps the rule "meta"

  @id:rfc.response.content-location @must
  Scenario: A Content-Location header agrees with meta.location
    A client gets two addresses for one resource.

    Given a user "ada"
    When I read "ada"
    Then every response keeps the rule "content-location"

  @id:rfc.meta.<type>-location @must
  Scenario Outline: A <type> can be read at its meta.location
    A client that follows meta.location does not reach the resource.

    Given a <type> "new"
    And I read "new"
    And the rest applies only if the response has "meta.location"
    When I send GET ${new.meta.location}
    Then the status is 200
    And the response shows "id" as "${new.id}"

    Examples:
      | type  |
      | user  |
      | group |

  Rule: created stays, and lastModified follows each change

    @id:rfc.meta.new-<type> @must
    Scenario Outline: Until a <type> is changed, lastModified equals created
      A client that looks for changes by time fetches what has not changed.

      Given a <type> "new"
      When I wait for the clock to move on
      And I read "new"
      Then the rest applies only if the response has "meta.created"
      And the rest applies only if the response has "meta.lastModified"
      When I remember "meta.created" as "created"
      Then the response shows "meta.lastModified" as {"#eq": "${created}"}

      Examples:
        | type  |
        | user  |
        | group |

    @id:rfc.meta.created-is-creation @must
    Scenario: A user who is created later has a later meta.created
      A client cannot tell new accounts from old ones.

      Given a user "ada"
      And I read "ada"
      And the rest applies only if the response has "meta.created"
      When I wait for the clock to move on
      And I create a user "ben"
      Then reading "ben" back shows:
        """json
        {"meta": {"created": {"#gt": "${ada.meta.created}"}}}
        """

    @id:rfc.meta.<type>-created-stays @must
    Scenario Outline: A PUT leaves the meta.created of a <type> alone
      An old account looks new after each update.

      Given a <type> "old"
      And I read "old"
      And the rest applies only if the response has "meta.created"
      When I wait for the clock to move on
      And I replace "old" with:
        """json
        {"<attribute>": "${tag}-new"}
        """
      Then the request succeeds
      When I read "old"
      Then the rest applies provided that the response shows "<attribute>" as "${tag}-new"
      And the response matches:
        """json
        {"meta": {"created": {"#eq": "${old.meta.created}"}}}
        """

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

    @id:rfc.meta.last-modified @must
    Scenario: A PUT moves a user's lastModified on
      Clients that ask for what has changed since their last visit miss the change.

      Given a user "ada"
      And I read "ada"
      And the rest applies only if the response has "meta.lastModified"
      When I wait for the clock to move on
      And I replace "ada" with:
        """json
        {"${plain}": "ada edited ${tag}"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"meta": {"lastModified": {"#gt": "${ada.meta.lastModified}"}}}
        """

    @id:rfc.meta.last-modified-by-members @must
    Scenario: A new member moves a group's lastModified on
      Clients that ask for what has changed since their last visit miss the member.

      Given a user "ada"
      And a group "ops"
      And I read "ops"
      And the rest applies only if the response has "meta.lastModified"
      When I wait for the clock to move on
      And I replace "ops" with:
        """json
        {"members": [{"value": "${ada.id}"}]}
        """
      Then the request succeeds
      And reading "ops" back shows:
        """json
        {"members": [{"value": "${ada.id}"}], "meta": {"lastModified": {"#gt": "${ops.meta.lastModified}"}}}
        """
