@harm:form @profile:openapi @source:description
Feature: Your OpenAPI description

  Each rule is widened over all the traffic of the run.

  @id:openapi.<rule> @<level>
  Scenario Outline: <title>
    A client that was generated from the description meets an answer that it does not expect.

    Given a user "ada"
    When I read "ada"
    Then every response keeps the rule "openapi-<rule>"

    Examples:
      | rule       | level  | title                                       |
      | route      | should | Only described methods and paths succeed    |
      | status     | must   | Each status is described for its operation  |
      | media-type | must   | Each media type is described for its status |
      | body       | must   | Each body fits its described schema         |
