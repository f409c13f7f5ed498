@harm:data @rfc7643:4.1.1
Feature: RFC 7643 §4.1.1 Singular attributes of a user

  @id:rfc.response.user-schema @must @harm:sync @rfc7643:4.1
  Scenario: A user has a userName, and each attribute has its type
    Clients with typed models cannot parse the response.

    When I create a user "ada"
    Then every response keeps the rule "user-schema"

  # The server may refuse the write, or supply a name itself.
  Rule: Every user has a userName

    @id:rfc.user.user-name-required @must @harm:form @quick
    Scenario: No user is created without a userName
      An account can exist that no lookup finds and nobody can sign in to.

      When I create a user "nameless" without "userName"
      Then if it succeeded, reading "nameless" back shows:
        """json
        {"userName": "#present"}
        """

    @id:rfc.user.user-name-not-empty @must @harm:form
    Scenario: No user is created with an empty userName
      An account can exist that no lookup finds and nobody can sign in to.

      When I create a user "blank" with:
        """json
        {"userName": ""}
        """
      Then if it succeeded, reading "blank" back shows:
        """json
        {"userName": "#present"}
        """

    @id:rfc.user.user-name-stays @must @harm:form
    Scenario: A PUT without a userName does not take it away
      An incomplete PUT leaves an account that no lookup finds.

      Given a user "ada"
      When I replace "ada" without "userName"
      Then reading "ada" back shows:
        """json
        {"userName": "#present"}
        """

  # RFC 7644 §3.3 lets a server ignore what is POSTed, so most of these only warn.
  Rule: What /Schemas declares writable is kept

    @id:rfc.user.display-name @should @rfc7643:4.1.1 @source:practice
    Scenario: displayName is kept
      The name that the directory sends is lost: store it, or stop declaring it.

      When I create a user "ada" with:
        """json
        {"displayName": "countess ada ${tag}"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"displayName": {"#ignoring-case": "countess ada ${tag}"}}
        """

    @id:rfc.user.<case> @should @rfc7643:4.1.1 @source:practice
    Scenario Outline: <attribute> is kept
      A value that customers can map is lost: store it, or stop declaring it.

      When I create a user "ada" with:
        """json
        {"<attribute>": "<value>"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"<attribute>": {"#ignoring-case": "<value>"}}
        """

      Examples:
        | case      | attribute | value    |
        | nick-name | nickName  | addie    |
        | title     | title     | Engineer |

    # A server may know only some languages and zones.
    @id:rfc.user.<case> @should @rfc7643:4.1.1 @source:practice
    Scenario Outline: <attribute> is kept
      A value that customers can map is lost: store it, or stop declaring it.

      When I create a user "ada" with:
        """json
        {"<attribute>": "<value>"}
        """
      Then the server may decline with 400 "invalidValue"
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"<attribute>": {"#ignoring-case": "<value>"}}
        """

      Examples:
        | case               | attribute         | value         |
        | preferred-language | preferredLanguage | fr-FR         |
        | locale             | locale            | de-DE         |
        | timezone           | timezone          | Europe/Berlin |

    # A server may hold userType to canonical values of its own.
    @id:rfc.user.user-type @should @rfc7643:4.1.1 @source:practice
    Scenario: userType is refused or kept
      A value that customers can map is lost: store it, or stop declaring it.

      When I create a user "ada" with:
        """json
        {"userType": "Contractor"}
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"userType": {"#ignoring-case": "Contractor"}}
        """

    @id:rfc.user.profile-url @should @rfc7643:4.1.1 @rfc7643:2.3.7 @source:practice
    Scenario: profileUrl is kept, with the letter case of its path
      The link is lost or leads nowhere: store it as it is, or stop declaring it.

      When I create a user "ada" with:
        """json
        {"profileUrl": "https://${domain}/People/AdaQuill"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"profileUrl": {"#ends-with": "/People/AdaQuill"}}
        """

    # Only a warning, since RFC 7644 §3.3 lets a server cut down what is POSTed.
    @id:rfc.user.weighted-languages @should @harm:form @rfc7643:4.1.1 @source:practice
    Scenario: preferredLanguage takes a weighted list, as Accept-Language does
      A client that sends a list of languages cannot create the user, or the preference is lost.

      When I create a user "ada" with:
        """json
        {"preferredLanguage": "fr-FR, en;q=0.6"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"preferredLanguage": {"#regex": "(?i)^fr"}}
        """

    @id:rfc.user.<case> @must @harm:<harm>
    Scenario Outline: A user who is created with active <value> stays so
      <impact>

      When I create a user "ada" with:
        """json
        {"active": <value>}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"active": <value>}
        """

      Examples:
        | case     | value | impact                                        | harm   |
        | active   | true  | New people cannot sign in.                    | sync   |
        | inactive | false | People get access before they should have it. | access |

  # A server may return the parts, the formatted name, or both.
  Rule: A name has parts

    @id:rfc.user.name @should @rfc7643:4.1.1 @source:practice
    Scenario: A given and a family name of two words each are kept
      People's names are lost or split in the wrong place: store the parts, or stop declaring them.

      When I create a user "ada" with:
        """json
        {"name": {"givenName": "mary ann", "familyName": "van quill"}, "displayName": "mary ann van quill"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"name": {"#any": [
          {"givenName": {"#ignoring-case": "mary ann"}, "familyName": {"#ignoring-case": "van quill"}},
          {"givenName": null, "familyName": null, "formatted": {"#regex": "(?i)mary ann.*van quill|van quill.*mary ann"}}
        ]}}
        """

    @id:rfc.user.further-name-parts @should @rfc7643:4.1.1 @source:practice
    Scenario: A middle name and honorifics are kept
      Parts of people's names are lost: store them, or stop declaring them.

      When I create a user "ada" with:
        """json
        {"name": {"middleName": "byron", "honorificPrefix": "dr.", "honorificSuffix": "jr."}}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"name": {"#any": [
          {"middleName": {"#ignoring-case": "byron"}, "honorificPrefix": {"#ignoring-case": "dr."}, "honorificSuffix": {"#ignoring-case": "jr."}},
          {"givenName": null, "familyName": null, "formatted": "#present"}
        ]}}
        """

    @id:rfc.user.name-changes @must @rfc7643:4.1.1 @rfc7644:3.5.1
    Scenario: A PUT changes the family name
      A change of surname never arrives.

      Given a user "ada"
      When I replace "ada" with:
        """json
        {"name": {"familyName": "lovelace"}}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"name": {"#any": [{"familyName": {"#ignoring-case": "lovelace"}}, {"familyName": null, "formatted": {"#regex": "(?i)lovelace"}}]}}
        """

    @id:rfc.user.formatted-name @should
    Scenario: The formatted name and the parts agree after both are replaced
      The old name is still shown after a change of name.

      Given a user "ada"
      And I replace "ada" with:
        """json
        {"name": {"givenName": "ada", "familyName": "quill", "formatted": "ada quill"}}
        """
      When I replace "ada" with:
        """json
        {"name": {"familyName": "lovelace", "formatted": "ada lovelace"}, "displayName": "ada lovelace ${tag}"}
        """
      Then the request succeeds
      When I read "ada"
      Then the rest applies provided that the response shows "name" as {"formatted": "#present", "familyName": {"#any": [null, {"#ignoring-case": "lovelace"}]}}
      And the response matches:
        """json
        {"name": {"formatted": {"#regex": "(?i)lovelace"}}}
        """

  # A password policy is the server's own, so it may refuse any password.
  Rule: A password goes in and never comes out

    @id:rfc.response.password-never-returned @must @harm:access
    Scenario: No response holds a password, in the clear or hashed
      Anyone who can read users, or a client's logs, gets their passwords.

      When I create a user "ada" with:
        """json
        {"password": "${password}"}
        """
      Then the server may decline with 400
      When I read "ada"
      And I read "ada" with "attributes=password"
      And I filter users by userName eq "${ada.userName}"
      And I replace "ada" with:
        """json
        {"password": "${otherPassword}"}
        """
      And I create a user "twin" with:
        """json
        {"userName": "${ada.userName}", "password": "${password}"}
        """
      Then every response keeps the rule "password-never-returned"

    @id:rfc.user.password @must @harm:sync @rfc7643:4.1.1 @rfc7644:3.5.1 @needs:change-password
    Scenario: A password is accepted in a create and in a PUT, and changes nothing else
      A password that is changed in the directory cannot be synchronised.

      When I create a user "ada" with:
        """json
        {"password": "${password}"}
        """
      Then the server may decline with 400
      And the request succeeds
      When I replace "ada" with:
        """json
        {"password": "${otherPassword}"}
        """
      Then if it was refused, the response shows "scimType" as {"#not": "mutability"}
      And the server may decline with 400
      And the request succeeds
      And reading "ada" back shows no change
