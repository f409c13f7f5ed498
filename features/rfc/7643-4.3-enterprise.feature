@rfc7643:4.3 @needs:enterprise
Feature: RFC 7643 §4.3 The enterprise user extension

  @id:rfc.response.enterprise-schema @must @covers:7643-4.3-string-attributes,7643-4.3-manager
  @fault:employee-number-is-a-number,manager-is-a-bare-id
  Scenario: Each attribute of the extension has its type
    Given a user "boss"
    When I create a user "ada" with:
      """json
      {"${enterprise}": {"employeeNumber": "4711", "manager": {"value": "${boss.id}"}}}
      """
    Then every response keeps the rule "enterprise-schema"

  @id:rfc.enterprise.container @must @rfc7643:4.3 @rfc7643:3.3 @builds-on:rfc.create.user @fault:drops-enterprise,flattens-enterprise
  @covers:7643-4.3-schema-uri,7643-3.3-container,7643-3-extensions-in-namespace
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

  @builds-on:rfc.enterprise.container
  Rule: Its attributes are kept and replaced like any other

    @id:rfc.enterprise.<case> @must @covers:7643-4.3-string-attributes @fault:drops-<case>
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

    @id:rfc.enterprise.schemas-in-any-order @must @rfc7643:3 @covers:7643-3-schemas-order-irrelevant @fault:core-schema-must-be-first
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

    @id:rfc.enterprise.added-by-put @must @rfc7643:3.3 @rfc7644:3.5.1 @builds-on:rfc.replace.user,rfc.enterprise.replaced
    @covers:7643-3.3-additive @fault:put-cannot-add-extension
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

    @id:rfc.enterprise.replaced @must @rfc7643:4.3 @rfc7644:3.5.1 @builds-on:rfc.replace.user
    @covers:7644-3.5.1-values-replace @fault:put-ignores-enterprise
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

  @builds-on:rfc.enterprise.container
  Rule: manager refers to another user

    @id:rfc.enterprise.manager @must @builds-on:rfc.response.enterprise-schema @covers:7643-4.3-manager,7643-4.3-manager-value @fault:drops-manager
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

    @id:rfc.enterprise.manager-reference @should @needs:User.enterprise:manager.$ref @builds-on:rfc.enterprise.manager
    @covers:7643-4.3-manager-ref @fault:manager-lacks-ref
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
    @builds-on:rfc.enterprise.manager @covers:7643-4.3-manager-display-name-read-only @fault:manager-name-is-writable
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

    @id:rfc.enterprise.manager-changes @must @rfc7643:4.3 @rfc7644:3.5.1 @builds-on:rfc.enterprise.manager,rfc.enterprise.replaced
    @covers:7643-4.3-manager,7644-3.5.1-values-replace @fault:put-ignores-manager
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
