@source:tutorial
Feature: Entra ID: what every response must keep

  @id:entra.response.<rule> @must @fault:<fault>
  Scenario Outline: <title>
    <impact>

    Given a user "ada"
    When I filter users by userName eq "${ada.userName}"
    And I read "ada"
    Then every response keeps the rule "<rule>"

    Examples:
      | rule         | title                                   | impact                                                                               | fault                        |
      | created-body | A 201 holds the new resource            | Entra ID does not learn the id, so it can never update or disable the user.          | create-has-no-body           |
      | id           | Every resource has an id                | Entra ID cannot tie the account to the person, so it can never update or disable it. | reads-lack-id                |
      | list-schema  | A query is answered with a ListResponse | Entra ID cannot read the answer, so Test Connection and matching fail.               | lookup-returns-bare-resource |

  @id:entra.response.<rule> @fault:<fault>
  Scenario Outline: <title>
    <impact>

    When I filter users by userName eq "${unknownId}"
    And I send GET /Users/${unknownId}
    Then every response keeps the rule "<rule>"

    @must
    Examples:
      | rule            | title                                        | impact                                                                           | fault                 |
      | json-body       | Every body is JSON                           | Entra ID cannot read the answer, and the provisioning log shows no reason.       | errors-are-html       |
      | media-type      | Every body is labelled as JSON               | Entra ID may refuse to read the answer.                                          | json-labelled-as-text |
      | scim-media-type | Every body is labelled application/scim+json | Microsoft asks for this media type, and its validator fails a server without it. | answers-as-plain-json |

    @should
    Examples:
      | rule         | title                           | impact                                                         | fault              |
      | error-schema | A refusal has a SCIM error body | The provisioning log cannot tell the customer what went wrong. | errors-lack-status |

  @id:entra.response.no-nulls-in-schemas @should @needs:schemas @fault:schemas-hold-nulls
  Scenario: Nothing in /Schemas is null
    Schema discovery fails when a customer saves the provisioning settings of a gallery application.

    When I send GET /Schemas
    Then every response keeps the rule "no-nulls-in-schemas"
