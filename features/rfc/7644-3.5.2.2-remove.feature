@harm:form @rfc7644:3.5.2.2 @needs:patch
Feature: RFC 7644 §3.5.2.2 PATCH remove

  @id:rfc.patch.remove-attribute @must @harm:data
  Scenario: Removing an attribute leaves it unassigned
    A value that was cleared in the directory stays.

    Given a user "ada" with:
      """json
      {"${otherPlain}": "engineer"}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "${otherPlain}"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${otherPlain}": null}
      """

  # A server may derive displayName from name.
  @id:rfc.patch.remove-sub-attribute @must @harm:data @needs:optional:User.name.middleName
  Scenario: Removing a sub-attribute leaves its siblings
    A middle name that was cleared in the directory stays, or the whole name goes.

    Given a user "ada" with:
      """json
      {"name": {"middleName": "byron"}}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "name.middleName"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"middleName": null}, "displayName": "#anything"}
      """

  # A server may derive name.formatted from displayName.
  @id:rfc.patch.remove-complex @must @needs:optional:User.name
  Scenario: Removing a complex attribute removes its sub-attributes
    A name that the client removed stays.

    Given a user "ada"
    And the rest applies provided that reading "ada" back shows:
      """json
      {"name": "#present"}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "name"}]
      """
    Then the server may decline with 400 "mutability"
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"name": {"givenName": null, "familyName": null}, "displayName": "#anything"}
      """

  @id:rfc.patch.remove-all-values @must @harm:data @needs:optional:User.addresses
  Scenario: Removing a multi-valued attribute without a filter removes every value
    Addresses that the client removed stay.

    Given a user "ada" with:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds", "streetAddress": "1 mill lane"},
        {"type": "home", "locality": "leeds", "streetAddress": "2 park row"},
        {"type": "other", "locality": "york", "streetAddress": "3 quay side"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "addresses"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": null}
      """

  @id:rfc.patch.remove-filtered-value @must @harm:data
  Scenario: Removing through a filter takes out the matching value and no other
    An address that was given up stays, or the others go with it.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"},
        {"value": "${tag}-other@${domain}", "type": "other"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "emails[type eq \"home\"]"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-other@${domain}", "type": "other"}
      ]}
      """

  @id:rfc.patch.remove-by-value @must @harm:data
  Scenario: Removing by a filter on value spares values that only resemble it
    An address that was given up stays, or a similar one goes with it.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"},
        {"value": "x${tag}-home@${domain}", "type": "other"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "emails[value eq \"${tag}-home@${domain}\"]"}]
      """
    Then the server may decline with 400 "invalidFilter" or "invalidPath"
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "x${tag}-home@${domain}", "type": "other"}
      ]}
      """

  @id:rfc.patch.remove-every-match @must
  Scenario: A filter that matches several values removes them all
    Some of the values that the client removed stay.

    Given a user "ada" with:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds", "streetAddress": "1 mill lane"},
        {"type": "home", "locality": "leeds", "streetAddress": "2 park row"},
        {"type": "other", "locality": "york", "streetAddress": "3 quay side"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "addresses[locality eq \"leeds\"]"}]
      """
    Then the server may decline with 400 "invalidFilter" or "invalidPath"
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [{"type": "other", "locality": "york", "streetAddress": "3 quay side"}]}
      """

  @id:rfc.patch.remove-by-two-conditions @must
  Scenario: A filter with two conditions removes only what meets both
    A value is removed that meets only one of the conditions.

    Given a user "ada" with:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds", "streetAddress": "1 mill lane"},
        {"type": "home", "locality": "leeds", "streetAddress": "2 park row"},
        {"type": "other", "locality": "york", "streetAddress": "3 quay side"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "addresses[locality eq \"leeds\" and streetAddress ew \"row\"]"}]
      """
    Then the server may decline with 400 "invalidFilter" or "invalidPath"
    And the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds"},
        {"type": "other", "locality": "york"}
      ]}
      """

  @id:rfc.patch.remove-last-value @must @harm:data @needs:optional:User.addresses
  Scenario: Removing the last value leaves the attribute unassigned
    An address that was cleared in the directory stays.

    Given a user "ada" with:
      """json
      {"addresses": [{"type": "work", "locality": "leeds"}]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "addresses[type eq \"work\"]"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": null}
      """

  @id:rfc.patch.remove-filtered-sub-attribute @must @harm:data @needs:optional:User.addresses.streetAddress
  Scenario: Removing a sub-attribute through a filter keeps the rest of that value
    A street that was cleared in the directory stays, or the whole address goes.

    Given a user "ada" with:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds", "streetAddress": "1 mill lane"},
        {"type": "home", "locality": "leeds", "streetAddress": "2 park row"},
        {"type": "other", "locality": "york", "streetAddress": "3 quay side"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "addresses[type eq \"home\"].streetAddress"}]
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"addresses": [
        {"type": "work", "locality": "leeds", "streetAddress": "1 mill lane"},
        {"type": "home", "locality": "leeds", "streetAddress": null},
        {"type": "other", "locality": "york", "streetAddress": "3 quay side"}
      ]}
      """

  # Section 3.12 has noTarget for this; the example of a non-member has it succeed.
  @id:rfc.patch.remove-no-match @must @harm:data
  Scenario: A remove whose filter matches nothing removes nothing
    A removal that is sent twice takes other values.

    Given a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"}
      ]}
      """
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "emails[type eq \"other\"]"}]
      """
    Then reading "ada" back shows no change

  @id:rfc.patch.remove-without-path @must
  Scenario: A remove without a path is refused as noTarget
    A client's mistake is taken for a success, or is given the wrong cause.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "remove"}]
      """
    Then the request is refused with 400 "noTarget"
    And reading "ada" back shows no change

  @id:rfc.patch.remove-required @must
  Scenario: Removing userName is refused as mutability
    A client's mistake leaves an account without a name, or is not reported as what it is.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "userName"}]
      """
    Then reading "ada" back shows no change
    And the request is refused with 400 "mutability"

  @id:rfc.patch.remove-read-only @must
  Scenario: Removing a read-only attribute is refused as mutability
    A client's mistake is taken for a success, or is given the wrong cause.

    Given a user "ada"
    When I patch "ada" with:
      """json
      [{"op": "remove", "path": "id"}]
      """
    Then the request is refused with 400 "mutability"
    And reading "ada" back shows no change
