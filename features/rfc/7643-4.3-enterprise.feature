@harm:data @rfc7643:4.3 @needs:enterprise
Feature: RFC 7643 §4.3 The enterprise user extension

  @id:rfc.response.enterprise-schema @must @harm:sync
  Scenario: Each attribute of the extension has its type
    Clients with typed models cannot parse the response.

    Given a user "boss"
    When I create a user "ada" with:
      """json
      {"${enterprise}": {"employeeNumber": "4711", "manager": {"value": "${boss.id}"}}}
      """
    Then every response keeps the rule "enterprise-schema"

  @id:rfc.enterprise.container @should @rfc7643:4.3 @rfc7643:3.3 @source:practice
  Scenario: An attribute of the extension comes back under the extension's URN
    The department is lost, or is not where clients look: store it under the URN, or stop declaring it.

    When I create a user "ada" with:
      """json
      {"${enterprise}": {"department": "research"}}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"${enterprise}": {"department": {"#ignoring-case": "research"}}}
      """

  Rule: Its attributes are kept and replaced like any other

    @id:rfc.enterprise.<case> @should @rfc7643:4.3 @source:practice
    Scenario Outline: <attribute> is kept
      A value that customers can map is lost: store it, or stop declaring it.

      When I create a user "ada" with:
        """json
        {"${enterprise}": {"<attribute>": "<value>"}}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${enterprise}": {"<attribute>": {"#ignoring-case": "<value>"}}}
        """

      Examples:
        | case            | attribute      | value        |
        | employee-number | employeeNumber | ${tag}-17    |
        | cost-center     | costCenter     | cc-0420      |
        | organization    | organization   | quill mills  |
        | division        | division       | north europe |

    @id:rfc.enterprise.schemas-in-any-order @must @harm:form @rfc7643:3
    Scenario: The extension may come first in schemas
      A client that lists the extension first cannot create users, or loses its values.

      Given a user "ben" with:
        """json
        {"${enterprise}": {"department": "research"}}
        """
      When I create a user "ada" with:
        """json
        {"schemas": ["${enterprise}", "urn:ietf:params:scim:schemas:core:2.0:User"], "${enterprise}": {"department": "research"}}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${enterprise}": {"department": {"#ignoring-case": "research"}}}
        """

    @id:rfc.enterprise.added-by-put @must @rfc7643:3.3 @rfc7644:3.5.1
    Scenario: A PUT adds the extension and leaves the core attributes alone
      Someone who is given a department later never gets it, or loses other values.

      Given a user "ada"
      When I replace "ada" with:
        """json
        {"${enterprise}": {"department": "research"}}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${enterprise}": {"department": {"#ignoring-case": "research"}}}
        """

    @id:rfc.enterprise.replaced @must @rfc7643:4.3 @rfc7644:3.5.1
    Scenario: A PUT moves a user to another department
      A move to another department never arrives.

      Given a user "ada" with:
        """json
        {"${enterprise}": {"department": "research"}}
        """
      When I replace "ada" with:
        """json
        {"${enterprise}": {"department": "sales"}}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${enterprise}": {"department": {"#ignoring-case": "sales"}}}
        """

  Rule: manager refers to another user

    @id:rfc.enterprise.manager @should @rfc7643:4.3 @source:practice
    Scenario: A manager is kept
      Approvals and reporting lines go nowhere: store the manager, or stop declaring it.

      Given a user "boss"
      When I create a user "ada" with:
        """json
        {"${enterprise}": {"manager": {"value": "${boss.id}"}}}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${enterprise}": {"manager": {"value": "${boss.id}"}}}
        """

    @id:rfc.enterprise.manager-reference @should @harm:form @needs:User.enterprise:manager.$ref
    Scenario: A manager who is given with a $ref comes back with one
      A client cannot follow the link to the manager.

      Given a user "boss"
      When I create a user "ada" with:
        """json
        {"${enterprise}": {"manager": {"value": "${boss.id}", "$ref": "${base}/Users/${boss.id|path}"}}}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${enterprise}": {"manager": {"$ref": {"#uri-ending": "Users/${boss.id}"}}}}
        """

    @id:rfc.enterprise.manager-name-ignored @must @harm:form @rfc7643:4.3 @rfc7644:3.3 @needs:User.enterprise:manager.displayName
    Scenario: A client cannot set the manager's displayName
      The manager is shown under a name that is not theirs.

      Given a user "boss"
      When I create a user "ada" with:
        """json
        {"${enterprise}": {"manager": {"value": "${boss.id}", "displayName": "someone else"}}}
        """
      Then the request succeeds
      When I read "ada"
      Then the rest applies provided that the response shows "${enterprise}:manager.value" as "${boss.id}"
      And the response matches:
        """json
        {"${enterprise}": {"manager": {"displayName": {"#not": {"#ignoring-case": "someone else"}}}}}
        """

    @id:rfc.enterprise.manager-changes @must @rfc7643:4.3 @rfc7644:3.5.1
    Scenario: A PUT gives a user another manager
      Approvals keep going to the former manager.

      Given users "boss" and "chief"
      And a user "ada" with:
        """json
        {"${enterprise}": {"manager": {"value": "${boss.id}"}}}
        """
      When I replace "ada" with:
        """json
        {"${enterprise}": {"manager": {"value": "${chief.id}"}}}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${enterprise}": {"manager": {"value": "${chief.id}"}}}
        """
