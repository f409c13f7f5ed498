@source:protocol @harm:sync
Feature: Okta: what every response must keep

  Okta's own examples have other media types and a numeric status in errors, so neither is judged.

  @id:okta.response.<rule> @must
  Scenario Outline: <title>
    <impact>

    Given a user "ada"
    When <request>
    Then every response keeps the rule "<rule>"

    Examples:
      | rule         | request                                         | title                                   | impact                                                            |
      | created-body | I read "ada"                                    | A 201 holds the new resource            | Okta reports that it got an empty user, and the assignment fails. |
      | list-schema  | I filter users by userName eq "${ada.userName}" | A query is answered with a ListResponse | Okta cannot read the answer, so matching and imports fail.        |

    @source:guide
    Examples:
      | rule | request      | title                               | impact                                                                              |
      | id   | I read "ada" | Every resource has an id of its own | Okta cannot tie the account to the person, so it can never update or deactivate it. |

  @id:okta.response.<rule>
  Scenario Outline: <title>
    <impact>

    When I list users with "startIndex=1&count=2"
    And I add the query "startIndex=1&count=100"
    And I filter users by userName eq "${tag}-nobody@${domain}"
    And I send GET /Users/${unknownId}
    Then every response keeps the rule "<rule>"

    @must
    Examples:
      | rule      | title                               | impact                                                          |
      | json-body | Every body is JSON, errors included | Okta shows the customer a parsing error in place of the reason. |

    @should @source:report-items-per-page @harm:form
    Examples:
      | rule           | title                                               | impact                                                 |
      | items-per-page | itemsPerPage is the number of resources in the page | Okta's review has turned an integration down for this. |

  @id:okta.response.password-never-returned @must @rfc7643:4.1.1 @harm:access
  Scenario: No response holds the password that Okta sent
    Anyone who can read users, or Okta's logs, gets the passwords of a customer who syncs them.

    Given I create a user "ada" with:
      """json
      {"password": "${password}"}
      """
    When I read "ada"
    And I filter users by userName eq "${ada.userName}"
    And I patch "ada" with:
      """json
      [{"op": "replace", "value": {"password": "${otherPassword}"}}]
      """
    Then every response keeps the rule "password-never-returned"
