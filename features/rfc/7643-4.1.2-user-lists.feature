# RFC 7644 §3.3 lets a server ignore what is POSTed, so these only warn.
@harm:data @rfc7643:4.1.2
Feature: RFC 7643 §4.1.2 Multi-valued attributes of a user

  # RFC 7643 §2.3.1 lets a server refuse a type that is not among its own canonical values.
  @id:rfc.user.emails @should @rfc7643:4.1.2 @source:practice
  Scenario: Work, home and other addresses are kept, each with its type
    Addresses or their types are lost: store them, or stop declaring them.

    When I create a user "ada" with:
      """json
      {"emails": [
        {"value": "${ada.email}", "type": "work", "primary": true},
        {"value": "${tag}-home@${domain}", "type": "home"},
        {"value": "${tag}-club@${domain}", "type": "other"}
      ]}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"emails": [
        {"value": {"#ignoring-case": "${ada.email}"}, "type": {"#ignoring-case": "work"}},
        {"value": {"#ignoring-case": "${tag}-home@${domain}"}, "type": {"#ignoring-case": "home"}},
        {"value": {"#ignoring-case": "${tag}-club@${domain}"}, "type": {"#ignoring-case": "other"}}
      ]}
      """

  @id:rfc.user.email-canonical @should @harm:form
  Scenario: An address comes back with its domain in lower case, as value or as display
    A client that compares addresses as text takes one address for two.

    When I create a user "ada" with:
      """json
      {"emails": [{"value": "${tag}-ada.mail@${domain|upper}", "type": "work", "primary": true}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"emails": [{"#any": [{"value": {"#ends-with": "@${domain|lower}"}}, {"display": {"#ends-with": "@${domain|lower}"}}]}]}
      """

  # The server may write a number in another form.
  @id:rfc.user.phone-numbers @should @rfc7643:4.1.2 @source:practice
  Scenario: Phone numbers are kept, each with its type
    Numbers or their types are lost: store them, or stop declaring them.

    When I create a user "ada" with:
      """json
      {"phoneNumbers": [{"value": "tel:+1-201-555-0142", "type": "work"}, {"value": "tel:+1-201-555-0177", "type": "mobile"}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"phoneNumbers": [
        {"value": {"#regex": "201\\D*555\\D*0142$"}, "type": {"#ignoring-case": "work"}},
        {"value": {"#regex": "201\\D*555\\D*0177$"}, "type": {"#ignoring-case": "mobile"}}
      ]}
      """

  @id:rfc.user.<attribute> @should @harm:form @rfc7643:4.1.2 @source:practice
  Scenario Outline: <attribute> are kept, each with its type
    These values are lost: store them, or stop declaring them.

    When I create a user "ada" with:
      """json
      {"<attribute>": [{"value": "<one>", "type": "<oneType>"}, {"value": "<two>", "type": "<twoType>"}]}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"<attribute>": {"#includes": [
        {"value": {"#ignoring-case": "<one>"}, "type": {"#ignoring-case": "<oneType>"}},
        {"value": {"#ignoring-case": "<two>"}, "type": {"#ignoring-case": "<twoType>"}}
      ]}}
      """

    Examples:
      | attribute | one                       | oneType | two                         | twoType   |
      | ims       | ${tag}@${domain}          | xmpp    | ${tag}                      | skype     |
      | photos    | https://${domain}/ada.png | photo   | https://${domain}/small.png | thumbnail |

  # The vocabulary is the server's, so it may refuse these values.
  @id:rfc.user.<attribute> @should @rfc7643:4.1.2 @source:practice
  Scenario Outline: <attribute> are kept
    People lack a right that they were given: store it, or stop declaring it.

    When I create a user "ada" with:
      """json
      {"<attribute>": [{"value": "reader"}, {"value": "writer"}]}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"<attribute>": {"#includes": [{"value": {"#ignoring-case": "reader"}}, {"value": {"#ignoring-case": "writer"}}]}}
      """

    Examples:
      | attribute    |
      | roles        |
      | entitlements |

  @id:rfc.user.addresses @should @rfc7643:4.1.2 @source:practice
  Scenario: Postal addresses are kept with all their parts
    Postal addresses or their parts are lost: store them, or stop declaring them.

    When I create a user "ada" with:
      """json
      {"addresses": [
        {"type": "work", "streetAddress": "12 mill lane", "locality": "salem", "region": "MA", "postalCode": "01970", "country": "US"},
        {"type": "home", "locality": "york"}
      ]}
      """
    Then the server may decline with 400 "invalidValue"
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"addresses": [{
        "type": {"#ignoring-case": "work"}, "streetAddress": {"#ignoring-case": "12 mill lane"}, "locality": {"#ignoring-case": "salem"},
        "region": {"#ignoring-case": "MA"}, "postalCode": "01970", "country": {"#ignoring-case": "US"}
      }, {"type": {"#ignoring-case": "home"}, "locality": {"#ignoring-case": "york"}}]}
      """

  @id:rfc.user.address-lines @should @rfc7643:4.1.2 @source:practice
  Scenario: A street address can span lines
    All but the first line of an address is lost: store it whole, or stop declaring it.

    When I create a user "ada" with:
      """json
      {"addresses": [{"type": "work", "streetAddress": "12 mill lane\nfloor 3", "formatted": "12 mill lane\nfloor 3\nsalem"}]}
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      {"addresses": [{"streetAddress": {"#regex": "(?is)12 mill lane.+floor 3"}, "formatted": "#present"}]}
      """

  # A self-signed certificate whose key was thrown away. Its length needs no padding, which a server could drop.
  @id:rfc.user.certificates @should @harm:form @rfc7643:4.1.2 @rfc7643:2.3.6 @source:practice
  Scenario: A certificate comes back byte for byte
    The certificate is lost or no longer verifies: store it as it is, or stop declaring it.

    When I create a user "ada" with:
      """json
      {"x509Certificates": [{"value": "MIIBHzCB0qADAgECAgEBMAUGAytlcDAOMQwwCgYDVQQDDANhZGEwIBcNMjYxMjIwMDUyMjA5WhgPMjEyNjExMjYwNTIyMDlaMA4xDDAKBgNVBAMMA2FkYTAqMAUGAytlcAMhAKEJelbSmY4nCHsJ/lXVS+NNrZ5DbtOfJ+M+QAsG2dJzo1MwUTAdBgNVHQ4EFgQUumem/AUsRPqF6Cktb3ZrIBUtn/YwHwYDVR0jBBgwFoAUumem/AUsRPqF6Cktb3ZrIBUtn/YwDwYDVR0TAQH/BAUwAwEB/zAFBgMrZXADQQCXgKo6+Z7cGkJVe2KDUfxxPKuibs89DxMNU8cx6ug3lLMW53uWro8t5+c0+rJ+YcQCSt3eVoXJ6YUTkozvki0I"}]}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ada" back shows:
      """json
      {"x509Certificates": [{"value": "${ada.x509Certificates.0.value}"}]}
      """
