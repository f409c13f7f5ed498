@profile:pocket-id @must @source:client @harm:sync
Feature: Pocket ID

  Each sync lists every user and group, and knows them by externalId alone. It deletes those that it does not know.
  The rows that read the whole list spare a tenant of more than 20,000.

  @id:pocket-id.sync.<type>s @quiet @harm:data
  Scenario Outline: The list of all <type>s shows a new one with its externalId
    Pocket ID does not recognise the <type>, so it deletes it or creates it again in every sync.

    When I list <type>s with "count=1&startIndex=1"
    Then the rest applies unless the response shows "totalResults" as {"#gt": 20000}
    When I create a <type> "one" with:
      """json
      {"externalId": "${tag}-one-ext"}
      """
    Given the request succeeds
    When I page through <type>s 1000 at a time
    Then the results include "one"
    And every page matches:
      """json
      {"Resources": {"#where": [{"id": "${one.id}"}, {"externalId": "${tag}-one-ext"}]}}
      """

    @quick
    Examples:
      | type |
      | user |

    Examples:
      | type  |
      | group |

  @id:pocket-id.sync.inactive-users @quiet
  Scenario: The list of all users shows an inactive one
    Someone who comes back stays locked out: Pocket ID tries to create them again, and every sync fails on that.

    When I list users with "count=1&startIndex=1"
    Then the rest applies unless the response shows "totalResults" as {"#gt": 20000}
    Given a user "ada"
    And I replace "ada" with:
      """json
      {"active": false}
      """
    And reading "ada" back shows:
      """json
      {"active": false}
      """
    When I page through users 1000 at a time
    Then the results include "ada"

  @id:pocket-id.sync.needs-groups @quick
  Scenario: Groups can be listed
    The sync ends before it starts, so nobody gets an account or loses one.

    When I send GET /Groups?count=1000&startIndex=1
    Then the status is 200
    And the response shows "totalResults" as "#integer"

  @id:pocket-id.sync.times
  Scenario: The times in meta have a zone, as RFC 3339 wants
    Pocket ID cannot decode any answer that holds a user, so every sync fails.

    Given a user "ada"
    And I define "time" as {"#any": [null, {"#regex": "^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)$"}]}
    When I read "ada"
    Then the rest applies only if the response has "meta"
    And the response shows "meta" as {"created": ${time}, "lastModified": ${time}}

  # It sends a PUT only if its own change is later than this time.
  @id:pocket-id.sync.last-modified @harm:access
  Scenario: A user's lastModified stays as long as nothing is changed
    Pocket ID takes the application's copy for the newer one and skips every update, so disabled people keep their access.

    Given a user "ada"
    When I read "ada"
    Then the rest applies only if the response has "meta.lastModified"
    When I remember "meta.lastModified" as "before"
    And I wait for the clock to move on
    And I read "ada"
    Then the response shows "meta.lastModified" as "${before}"

  @id:pocket-id.<type>.put-answer
  Scenario Outline: The PUT of a <type> is answered with a body
    Pocket ID reports every sync with a change as failed.

    Given a <type> "one"
    When I replace "one" with:
      """json
      {"externalId": "${tag}-one-ext"}
      """
    Then the status is 200 or 201
    And the response matches:
      """json
      "#object"
      """

    Examples:
      | type  |
      | user  |
      | group |
