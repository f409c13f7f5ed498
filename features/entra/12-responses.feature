@source:tutorial @harm:sync
Feature: Entra ID: what every response must keep

  @id:entra.response.<rule> @must
  Scenario Outline: <title>
    <impact>

    Given a user "ada"
    When <request>
    Then every response keeps the rule "<rule>"

    Examples:
      | rule         | request                                         | title                                   | impact                                                                               |
      | created-body | I read "ada"                                    | A 201 holds the new resource            | Entra ID does not learn the id, so it can never update or disable the user.          |
      | id           | I read "ada"                                    | Every resource has an id                | Entra ID cannot tie the account to the person, so it can never update or disable it. |
      | list-schema  | I filter users by userName eq "${ada.userName}" | A query is answered with a ListResponse | Entra ID cannot read the answer, so Test Connection and matching fail.               |

  @id:entra.response.<rule>
  Scenario Outline: <title>
    <impact>

    When I filter users by userName eq "${unknownId}"
    And I send GET /Users/${unknownId}
    Then every response keeps the rule "<rule>"

    @must @source:tutorial @rfc7644:3.12
    Examples:
      | rule      | title              | impact                                                                     |
      | json-body | Every body is JSON | Entra ID cannot read the answer, and the provisioning log shows no reason. |

    @should @source:advice @harm:form
    Examples:
      | rule            | title                                        | impact                                                                           |
      | media-type      | Every body is labelled as JSON               | Entra ID may refuse to read the answer.                                          |
      | scim-media-type | Every body is labelled application/scim+json | Microsoft asks for this media type, and its validator fails a server without it. |
      | error-schema    | A refusal has a SCIM error body              | The provisioning log cannot tell the customer what went wrong.                   |

  @id:entra.response.no-nulls-in-schemas @should @needs:schemas
  Scenario: Nothing in /Schemas is null
    Schema discovery fails when a customer saves the provisioning settings of a gallery application.

    When I send GET /Schemas
    Then every response keeps the rule "no-nulls-in-schemas"
