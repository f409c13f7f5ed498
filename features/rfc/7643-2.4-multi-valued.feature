# A 400 is allowed where a server may refuse a type that is not among its own canonical values.
@harm:data @rfc7643:2.4
Feature: RFC 7643 §2.4 Multi-valued attributes

  @id:rfc.value.primary @should @rfc7643:2.4 @source:practice
  Scenario: The value that was marked is primary, and one without the mark is not
    Mail and sign-in go to the wrong address.

    When I create a user "ada" with:
      """json
      {"emails": [{"value": "${tag}-home@${domain}", "type": "home"}, {"value": "${ada.email}", "type": "work", "primary": true}]}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"emails": [
        {"value": {"#ignoring-case": "${tag}-home@${domain}"}, "primary": false},
        {"value": {"#ignoring-case": "${ada.email}"}, "primary": true}
      ]}
      """

  @id:rfc.value.primary-moves @must @rfc7643:2.4 @rfc7644:3.5.1
  Scenario: A PUT makes another value the primary one
    Mail and sign-in keep going to the old address.

    When I create a user "ada" with:
      """json
      {"emails": [{"value": "${ada.email}", "type": "work", "primary": true}, {"value": "${tag}-home@${domain}", "type": "home"}]}
      """
    Then the server may decline with 400
    And the rest applies provided that reading "ada" back shows:
      """json
      {"emails": {"#includes": [{"primary": true}, {"type": {"#ignoring-case": "home"}}]}}
      """
    When I replace "ada" with:
      """json
      {"emails": [{"value": "${ada.email}", "type": "work", "primary": false}, {"value": "${tag}-home@${domain}", "type": "home", "primary": true}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"emails": [
        {"value": {"#ignoring-case": "${ada.email}"}, "primary": false},
        {"value": {"#ignoring-case": "${tag}-home@${domain}"}, "primary": true}
      ]}
      """

  # Only a warning, since RFC 7644 §3.3 lets a server cut down what is POSTed.
  @id:rfc.value.two-of-one-type @should @rfc7643:2.4 @source:practice
  Scenario: Two values of one type are refused or both kept
    Someone with two work addresses loses one without a word.

    When I create a user "ada" with:
      """json
      {"emails": [{"value": "${ada.email}", "type": "work", "primary": true}, {"value": "${tag}-lab@${domain}", "type": "work"}]}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"emails": [{"value": {"#ignoring-case": "${ada.email}"}}, {"value": {"#ignoring-case": "${tag}-lab@${domain}"}}]}
      """

  @id:rfc.value.without-type @should @rfc7643:2.4 @source:practice
  Scenario: A value without type or primary is refused or kept
    An address is lost when the client sends it without a type.

    When I create a user "ada" with:
      """json
      {"emails": [{"value": "${tag}-plain@${domain}"}]}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"emails": {"#includes": [{"value": {"#ignoring-case": "${tag}-plain@${domain}"}}]}}
      """

  # The server may refuse such a write, or repair it.
  @id:rfc.response.single-primary @must @harm:form
  Scenario: At most one value of an attribute is primary
    Clients cannot tell which address to use.

    Given a user "ada"
    When I replace "ada" with:
      """json
      {"emails": [{"value": "${ada.email}", "type": "work", "primary": true}, {"value": "${tag}-ada2@${domain}", "type": "home", "primary": true}]}
      """
    And I read "ada"
    And I create a user "ben" with:
      """json
      {"emails": [{"value": "${ben.email}", "type": "work", "primary": true}, {"value": "${tag}-ben2@${domain}", "type": "home", "primary": true}]}
      """
    Then every response keeps the rule "single-primary"

  @id:rfc.response.distinct-values @should @harm:form
  Scenario: No attribute holds the same type and value twice
    A client shows the value twice, and may remove only one of them.

    Given a user "ada"
    When I replace "ada" with:
      """json
      {"emails": [{"value": "${ada.email}", "type": "work", "primary": true}, {"value": "${ada.email}", "type": "work"}]}
      """
    And I read "ada"
    Then every response keeps the rule "distinct-values"
