@harm:data @rfc7644:3.5.1
Feature: RFC 7644 §3.5.1 PUT of an address, and of the right user

  @id:rfc.replace.addresses @must
  Scenario: A PUT changes a postal address
    A change of address never arrives.

    Given a user "ada" with:
      """json
      {"addresses": [{"type": "work", "locality": "leeds"}]}
      """
    When I replace "ada" with:
      """json
      {"addresses": [{"type": "work", "locality": "york"}]}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [{"locality": {"#ignoring-case": "york"}}]}
      """

  # The request may be refused. The id in the body is read-only, and so chooses nothing.
  @id:rfc.replace.id-of-another @must @harm:form
  Scenario: A PUT with another user's id in its body leaves that user alone
    A request for one account overwrites another.

    Given users "ada" and "ben"
    When I replace "ada" with:
      """json
      {"id": "${ben.id}", "userName": "${tag}-new@${domain}"}
      """
    Then reading "ben" back shows no change
