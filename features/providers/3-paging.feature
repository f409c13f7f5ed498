@profile:authentik,pocket-id @source:client @harm:sync
Feature: Reading every page

  # Harmless as long as every page but the last is as long as it says.
  @id:<profile>.response.items-per-page @should
  Scenario: itemsPerPage is the number of resources in the page
    The client moves on by this number, so on a large tenant it can skip people.

    Given a user "ada"
    When I list users with "count=1000&startIndex=1"
    Then every response keeps the rule "items-per-page"

  @id:<profile>.list.counts @<level>
  Scenario Outline: A page of users has totalResults and itemsPerPage as integers
    The client cannot go through the accounts that the application already has.

    Given users "ada" and "ben"
    When I list users with "count=1&startIndex=1"
    Then the status is 200
    And the response matches:
      """json
      {"totalResults": {"#ge": 2}, "itemsPerPage": "#integer"}
      """

    # Only Pocket ID cannot provision without the list.
    @profile:<client>
    Examples:
      | client    | level  |
      | authentik | should |
      | pocket-id | must   |
