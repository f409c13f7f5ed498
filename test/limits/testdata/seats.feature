Feature: Seats

  Scenario: One user
    Given a user "ada"
    When I read "ada"
    Then the request succeeds

  Scenario: Two users
    Given users "ada" and "ben"
    When I read "ben"
    Then the request succeeds
