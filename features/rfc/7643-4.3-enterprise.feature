@rfc7643:4.3 @needs:enterprise
Feature: RFC 7643 §4.3 The enterprise user extension

  @id:rfc.response.enterprise-schema @must
  Scenario: Each attribute of the extension has its type
    Given a user "boss"
    When I create a user "ada" with:
      """json
      {"${enterprise}": {"employeeNumber": "4711", "manager": {"value": "${boss.id}"}}}
      """
    Then every response keeps the rule "enterprise-schema"

  @id:rfc.enterprise.container @must @rfc7643:4.3 @rfc7643:3.3
  Scenario: An attribute of the extension comes back under the extension's URN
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

    @id:rfc.enterprise.<case> @must
    Scenario Outline: <attribute> is kept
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

    @id:rfc.enterprise.schemas-in-any-order @must @rfc7643:3
    Scenario: The extension may come first in schemas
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

    @id:rfc.enterprise.manager @must
    Scenario: A manager is kept
      Approvals and reporting lines go nowhere.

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

    @id:rfc.enterprise.manager-reference @should @needs:User.enterprise:manager.$ref
    Scenario: A manager who is given with a $ref comes back with one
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

    @id:rfc.enterprise.manager-name-ignored @must @rfc7643:4.3 @rfc7644:3.3 @needs:User.enterprise:manager.displayName
    Scenario: A client cannot set the manager's displayName
      Given a user "boss"
      When I create a user "ada" with:
        """json
        {"${enterprise}": {"manager": {"value": "${boss.id}", "displayName": "someone else"}}}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${enterprise}": {"manager": {"displayName": {"#not": {"#ignoring-case": "someone else"}}}}}
        """

    @id:rfc.enterprise.manager-changes @must @rfc7643:4.3 @rfc7644:3.5.1
    Scenario: A PUT gives a user another manager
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
