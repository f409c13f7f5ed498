@harm:data
Feature: RFC 7643 §2 Attribute names and values

  Rule: Attribute names are read in any letter case and any order

    @id:rfc.value.names-in-any-case @must @harm:form @rfc7643:2.1
    Scenario: A create may spell attribute names in another letter case
      A client that spells a name in another case loses that value, or cannot create the user.

      When I create a user "ada" with:
        """json
        {"USERNAME": "${ada.userName}", "${plain|upper}": "ada in capitals ${tag}"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"userName": {"#ignoring-case": "${ada.userName}"}, "${plain}": {"#ignoring-case": "ada in capitals ${tag}"}}
        """

    @id:rfc.value.sub-attribute-names-in-any-case @must @harm:form @rfc7643:2.1 @needs:User.emails
    Scenario: A PUT may spell the names of sub-attributes in another letter case
      A client that spells a name in another case loses the address that it sent.

      Given a user "ada"
      When I replace "ada" with:
        """json
        {"emails": [{"VALUE": "${tag}-new@${domain}", "Type": "work", "PRIMARY": true}]}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"emails": {"#includes": [{"value": {"#ignoring-case": "${tag}-new@${domain}"}}]}}
        """

    # The first create shows that the server needs no further attributes.
    @id:rfc.value.any-order @must @harm:form @rfc7643:2.3.8
    Scenario: The order of attributes and sub-attributes makes no difference
      A client whose JSON library orders keys in another way cannot create users.

      When I create a user "ada" with exactly:
        """json
        {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "userName": "${ada.userName}",
         "name": {"givenName": "Ada", "familyName": "Quill"}, "emails": [{"value": "${ada.email}", "type": "work"}]}
        """
      Then the server may decline with 400
      When I create a user "ben" with exactly:
        """json
        {"emails": [{"type": "work", "value": "${ben.email}"}], "name": {"familyName": "Quill", "givenName": "Ben"},
         "userName": "${ben.userName}", "schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"]}
        """
      Then the request succeeds
      And reading "ben" back shows:
        """json
        {"userName": {"#ignoring-case": "${ben.userName}"}}
        """

  @rfc7643:2.3.1
  Rule: A string holds any Unicode text

    @id:rfc.value.<case> @must
    Scenario Outline: Text with <what> comes back as it was sent
      People's names are shown garbled, or they cannot be provisioned.

      When I create a user "ada" with:
        """json
        {"${plain}": "<text>"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"${plain}": {"#ignoring-case": "<text>"}}
        """

      Examples:
        | case          | what                     | text               |
        | accents       | accented letters         | zoë müller-ibáñez  |
        | other-scripts | letters of other scripts | 山田 łucja мария نور |
        | apostrophe    | an apostrophe            | siobhan o'neill    |

    # An attribute may demand a format, so a 400 is allowed; altering the text without a word is not.
    @id:rfc.value.<case> @must
    Scenario Outline: Text with <what> is refused or kept as it was sent
      What people have in their profiles is altered without a word.

      When I create a user "ada" with:
        """json
        {"${plain}": "<text>"}
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"${plain}": {"#ignoring-case": "<text>"}}
        """

      Examples:
        | case             | what                      | text                    |
        | emoji            | four-byte characters      | 𠮷田 🦉 ada                |
        | quotes           | quotation marks           | ada \\"the owl\\" quill |
        | backslashes      | backslashes               | corp\\\\north\\\\ada    |
        | plus-and-percent | plus and percent signs    | c++ 100%25 a%20b        |
        | ampersand        | an ampersand and a < sign | r&d < ops               |
        | digits           | nothing but digits        | 007                     |
        | keyword          | nothing but the word null | null                    |

    # Only a warning, since RFC 7644 §3.3 lets a server cut down what is POSTed.
    @id:rfc.value.long-text @should @rfc7643:2.3.1 @source:practice
    Scenario: A long text is refused or kept whole
      The end of a long value is lost without a word.

      When I create a user "ada" with:
        """json
        {"${plain}": "${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} ${tag} end"}
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"${plain}": {"#ignoring-case": "${ada.plain}"}}
        """

    @id:rfc.value.long-<case> @must
    Scenario Outline: A long <attribute> of a <type> is refused or kept whole
      The client does not find the <type> again, and creates another.

      Given I define "length" as <length>
      When I create a <type> "long" with:
        """json
        {"<attribute>": "${tag}-${length|characters}<ending>"}
        """
      Then the server may decline with 400, 413 or 422
      And the request succeeds
      And reading "long" back shows:
        """json
        {"<attribute>": "${long.<attribute>}"}
        """

      Examples:
        | case               | type  | attribute   | length | ending     |
        | user-name          | user  | userName    | 50     | @${domain} |
        | external-id        | user  | externalId  | 250    | -end       |
        | group-display-name | group | displayName | 250    | -end       |

    @id:rfc.value.<type>-text-in-put @must
    Scenario Outline: A PUT of a <type> keeps accents, other scripts and an apostrophe
      Names with such letters are garbled when they are updated.

      Given a <type> "old"
      When I replace "old" with:
        """json
        {"<attribute>": "${tag} l'équipe 東京"}
        """
      Then the request succeeds
      And reading "old" back shows:
        """json
        {"<attribute>": {"#ignoring-case": "${tag} l'équipe 東京"}}
        """

      Examples:
        | type  | attribute   |
        | user  | ${plain}    |
        | group | displayName |

    @id:rfc.value.group-name @must
    Scenario: A group's name with punctuation is refused or kept as it was sent
      The client does not find the group again, and creates another.

      When I create a group "ops" with:
        """json
        {"displayName": "${tag} r&d / \"c++\" (50%25)"}
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "ops" back shows:
        """json
        {"displayName": {"#ignoring-case": "${ops.displayName}"}}
        """

    @id:rfc.value.user-name-<case> @must
    Scenario Outline: A userName <what> is refused or kept as it was sent
      The client does not find the user again, and the person cannot sign in.

      When I create a user "ada" with:
        """json
        {"userName": "${tag}-<text>"}
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"userName": {"#ignoring-case": "${tag}-<text>"}}
        """

      Examples:
        | case        | what                               | text                 |
        | punctuation | with an apostrophe and a plus sign | o'neill+hr@${domain} |
        | accents     | with accented letters              | zoë@${domain}        |

    @id:rfc.value.user-name-handle @must
    Scenario: A userName that is not the user's address is refused or kept as it was sent
      The client does not find the user again, and the person cannot sign in.

      When I use the whole fixture
      And I create a user "ada" with:
        """json
        {"userName": "${tag}-handle"}
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"userName": {"#ignoring-case": "${tag}-handle"}}
        """

    # The first create shows that the server takes this text, and needs no further attributes.
    @id:rfc.value.json-escapes @must
    Scenario: Characters that are written as JSON escapes are decoded
      Clients whose JSON library escapes all but ASCII have people's names garbled.

      When I create a user "ada" with exactly:
        """json
        {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "userName": "${ada.userName}", "${plain}": "zoë/🦉"}
        """
      Then the server may decline with 400
      When I create a user "ben" with exactly:
        """json
        {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "userName": "${ben.userName}", "${plain}": "zo\u00eb\/\ud83e\udd89"}
        """
      Then the request succeeds
      And reading "ben" back shows:
        """json
        {"${plain}": {"#ignoring-case": "zoë/🦉"}}
        """
