Feature: Sample

  @id:create
  Scenario: A user is created
    When I create a user "ada" with:
      """json
      {"password": "REDACTED"}
      """
    Then the status is 201

  @id:rename @dialect:plain
  Scenario: A user is renamed
    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      """
    Then reading "ada" back shows only this change:
      """json
      {"name": {"familyName": "Lovelace"}}
      """

  @id:rename-again @builds-on:custom.rename
  Scenario: A user is renamed in another way
    Given a user "ben"
    When I patch "ben" with:
      """json
      [{"op": "replace", "path": "displayName", "value": "Benedict"}]
      """
    Then reading "ben" back shows only this change:
      """json
      {"displayName": "Benedict"}
      """

  @id:list.<type> @each:resource-type
  Scenario: <type> resources are listed
    When I send GET /<type>s?count=0
    Then the status is 200

  @id:location
  Scenario: A new resource has a location
    When I list users with "count=0"
    Then every response keeps the rule "location-header"

  @id:extra @opt-in:extra
  Scenario: Groups are listed
    When I list groups with "count=0"
    Then the request succeeds
