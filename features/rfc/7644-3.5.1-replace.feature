@harm:data @rfc7644:3.5.1
Feature: RFC 7644 §3.5.1 Replacing with PUT

  @id:rfc.replace.user @must
  Scenario: A PUT changes a user
    Clients that update only by PUT can change nothing.

    Given a user "ada"
    When I replace "ada" with:
      """json
      {"${plain}": "ada lovelace ${tag}"}
      """
    Then the request succeeds
    And reading "ada" back shows only this change:
      """json
      {"${plain}": {"#ignoring-case": "ada lovelace ${tag}"}}
      """

  @id:rfc.replace.group @must
  Scenario: A PUT renames a group
    A group's new name never arrives.

    Given a group "ops"
    When I replace "ops" with:
      """json
      {"displayName": "${tag}-platform"}
      """
    Then the request succeeds
    And reading "ops" back shows only this change:
      """json
      {"displayName": {"#ignoring-case": "${tag}-platform"}}
      """

  @id:rfc.replace.<type>-answer @must @harm:sync
  Scenario Outline: A PUT is answered with 200 and the updated <type>
    A client that reads the answer takes the update for a failure, or keeps the old values.

    Given a <type> "old"
    When I replace "old" with:
      """json
      {"<attribute>": "${tag}-new"}
      """
    Then the status is 200
    And the response matches:
      """json
      {"id": "${old.id}", "<attribute>": {"#ignoring-case": "${tag}-new"}}
      """

    Examples:
      | type  | attribute   |
      | user  | ${plain}    |
      | group | displayName |

  @id:rfc.replace.<type>-never-creates @must @harm:access
  Scenario Outline: A PUT to an unknown id creates no <type>
    A late update brings back what was deleted.

    When I send PUT /<endpoint>/${unknownId} with:
      """json
      ${new <type> ghost}
      """
    Then "ghost" was not created
    And if the status is 201, the status is 404

    Examples:
      | type  | endpoint |
      | user  | Users    |
      | group | Groups   |

  Rule: Values replace those that were there

    @id:rfc.replace.<case> @must @harm:<harm>
    Scenario Outline: A PUT sets active to <to>
      <impact>

      Given a user "ada" with:
        """json
        {"active": <from>}
        """
      When I replace "ada" with:
        """json
        {"active": <to>}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"active": <to>}
        """

      Examples:
        | case       | from  | to    | impact                            | harm   |
        | deactivate | true  | false | Leavers keep their access.        | access |
        | reactivate | false | true  | Those who return stay locked out. | sync   |

    @id:rfc.replace.stays-inactive @must @harm:access
    Scenario: Updating an inactive user leaves that user inactive
      A change of name gives a leaver access again.

      Given a user "ada" with:
        """json
        {"active": false}
        """
      When I replace "ada" with:
        """json
        {"${plain}": "ada left ${tag}"}
        """
      Then the request succeeds
      When I read "ada"
      Then the rest applies provided that the response shows "${plain}" as "ada left ${tag}"
      And the response matches:
        """json
        {"active": false}
        """

    @id:rfc.replace.emails @must
    Scenario: A PUT replaces a list and does not add to it
      Mail keeps going to an address that the person has given up.

      When I create a user "ada" with:
        """json
        {"emails": [{"value": "${ada.email}", "type": "work", "primary": true}, {"value": "${tag}-home@${domain}", "type": "home"}]}
        """
      Then the server may decline with 400
      And the rest applies provided that reading "ada" back shows:
        """json
        {"emails": "#present"}
        """
      When I replace "ada" with:
        """json
        {"emails": [{"value": "${tag}-new@${domain}", "type": "work", "primary": true}]}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"emails": [{"value": {"#ignoring-case": "${tag}-new@${domain}"}, "type": {"#ignoring-case": "work"}}]}
        """

    @id:rfc.replace.null-clears @must @rfc7644:3.5.1 @rfc7643:2.5
    Scenario: null in a PUT clears an attribute
      A value that was cleared in the directory stays.

      Given a user "ada" with:
        """json
        {"${otherPlain}": "engineer"}
        """
      When I replace "ada" with:
        """json
        {"${otherPlain}": "#null"}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${otherPlain}": {"#any": [null, ""]}}
        """

    @id:rfc.replace.empty-array-clears @must @rfc7644:3.5.1 @rfc7643:2.5 @needs:optional:User.phoneNumbers
    Scenario: An empty array in a PUT clears a list
      Numbers that were removed in the directory stay.

      Given a user "ada"
      And I replace "ada" with:
        """json
        {"phoneNumbers": [{"value": "tel:+1-201-555-0142", "type": "work"}]}
        """
      And the rest applies provided that reading "ada" back shows:
        """json
        {"phoneNumbers": "#present"}
        """
      When I replace "ada" with:
        """json
        {"phoneNumbers": []}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"phoneNumbers": null}
        """

    # A server may need an address to sign people in by, so only the other one has to go.
    @id:rfc.replace.no-emails @must @rfc7644:3.5.1 @rfc7643:2.5 @needs:optional:User.emails
    Scenario: An empty array of emails in a PUT is applied or refused, but not ignored
      Mail keeps going to an address that the person has given up.

      When I create a user "ada" with:
        """json
        {"emails": [{"value": "${ada.email}", "type": "work", "primary": true}, {"value": "${tag}-home@${domain}", "type": "home"}]}
        """
      Then the server may decline with 400
      And the rest applies provided that reading "ada" back shows:
        """json
        {"emails": "#present"}
        """
      When I replace "ada" with:
        """json
        {"emails": []}
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"emails": {"#any": [null, {"#excludes": [{"value": "${tag}-home@${domain}"}]}]}}
        """

    # §3.5.1 gives the empty array as the way to override a server's default. Only a warning, since it may need an address.
    @id:rfc.replace.no-default-email @should @rfc7644:3.5.1 @rfc7643:2.5 @needs:optional:User.emails @source:practice
    Scenario: An empty array of emails in a PUT leaves no address, not even a default one
      Mail goes to an address that the directory never gave, and the client finds a difference in every cycle.

      Given a user "ada" with:
        """json
        {"emails": [{"value": "${ada.email}", "type": "work", "primary": true}]}
        """
      When I replace "ada" with:
        """json
        {"emails": []}
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"emails": null}
        """

    @id:rfc.replace.twice @must @harm:sync @rfc7644:3.5
    Scenario: Repeating a PUT succeeds and changes nothing more
      A PUT that is sent again, as when its answer was lost, fails or changes the user.

      Given a user "ada"
      And I replace "ada" with:
        """json
        {"${plain}": "ada again ${tag}"}
        """
      And the rest applies provided that reading "ada" back shows:
        """json
        {"${plain}": "ada again ${tag}"}
        """
      When I replace "ada" with:
        """json
        {"${plain}": "ada again ${tag}"}
        """
      Then the request succeeds
      And reading "ada" back shows no change

    @id:rfc.replace.others-untouched @must
    Scenario: A PUT changes no other user
      An update of one person changes or deactivates another.

      Given users "ada" and "ben" with:
        """json
        {"name": {"familyName": "${tag}"}}
        """
      When I replace "ada" with:
        """json
        {"name": {"familyName": "lovelace"}, "active": false}
        """
      Then the request succeeds
      And reading "ben" back shows no change

  Rule: userName can change, and stays unique

    @id:rfc.replace.user-name @must
    Scenario: A renamed user keeps the id
      Someone whose name changes can no longer sign in, or loses the account.

      Given a user "ada"
      When I replace "ada" with:
        """json
        {"userName": "${tag}-lovelace@${domain}"}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"userName": {"#ignoring-case": "${tag}-lovelace@${domain}"}, "emails": "#anything"}
        """

    @id:rfc.replace.new-name-is-taken @must @rfc7643:4.1.1
    Scenario: After a rename the new userName is taken
      Two people share one sign-in name.

      Given a user "ada"
      And I replace "ada" with:
        """json
        {"userName": "${tag}-lovelace@${domain}"}
        """
      And the rest applies provided that reading "ada" back shows:
        """json
        {"userName": {"#ignoring-case": "${tag}-lovelace@${domain}"}}
        """
      When I create a user "twin" with:
        """json
        {"userName": "${tag}-lovelace@${domain}"}
        """
      Then the request is refused

    @id:rfc.replace.old-name-is-free @should @harm:sync @rfc7643:4.1.1 @source:practice
    Scenario: After a rename the old userName makes a new user
      Someone who is given a colleague's former name cannot be provisioned, or gets that colleague's account.

      Given a user "ada"
      And I define "old" as "${ada.userName}"
      And I replace "ada" with:
        """json
        {"userName": "${tag}-lovelace@${domain}"}
        """
      And the rest applies provided that reading "ada" back shows:
        """json
        {"userName": {"#ignoring-case": "${tag}-lovelace@${domain}"}}
        """
      When I create a user "heir" with:
        """json
        {"userName": "${old}"}
        """
      Then the request succeeds
      And reading "heir" back shows:
        """json
        {"id": {"#not": "${ada.id}"}}
        """

    @id:rfc.replace.<case> @must @rfc7643:4.1.1 @rfc7644:3.5.1
    Scenario Outline: A PUT with <what> is refused and changes nothing
      Two people share one sign-in name, or a refused update is partly stored.

      Given users "ada" and "ben"
      When I replace "ben" with:
        """json
        {"userName": "<userName>", "${plain}": "ben the second ${tag}"}
        """
      Then the request is refused
      And reading "ben" back shows no change

      Examples:
        | case                    | what                                  | userName               |
        | duplicate-user-name     | another user's userName               | ${ada.userName}        |
        | duplicate-in-other-case | another user's userName in upper case | ${ada.userName\|upper} |

    @id:rfc.replace.own-name-in-other-case @must @harm:sync @rfc7643:4.1.1 @rfc7644:3.5.1
    Scenario: A user's own userName in another letter case is no conflict
      Once the directory corrects the case of a name, every update of that person fails.

      Given a user "ada"
      When I replace "ada" with:
        """json
        {"userName": "${ada.userName|upper}"}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"userName": {"#ignoring-case": "${ada.userName}"}}
        """

  Rule: Read-only values are ignored

    @id:rfc.replace.user-as-read @must @harm:sync
    Scenario: A user can be sent back as it was read, with id and meta
      Clients that read, edit and write back can change nothing.

      Given a user "ada"
      When I put "ada" back with:
        """json
        {"${plain}": "ada edited ${tag}"}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${plain}": {"#ignoring-case": "ada edited ${tag}"}}
        """

    # An example in §3.12 refuses a changed id, so a refusal has a source too.
    @id:rfc.replace.id-ignored @must @harm:form @rfc7644:3.5.1 @rfc7643:3.1
    Scenario: A PUT cannot change the id
      The id that other clients hold stops working.

      Given a user "ada"
      When I replace "ada" with:
        """json
        {"id": "${unknownId}"}
        """
      Then reading "ada" back shows no change

    @id:rfc.replace.meta-ignored @must @harm:form @rfc7644:3.5.1 @rfc7643:3.1
    Scenario: meta in a PUT is ignored
      A client can falsify when an account was made or changed, or is told that it did.

      Given a user "ada"
      When I replace "ada" with:
        """json
        {"${plain}": "ada edited ${tag}", "meta": {"created": "2001-02-03T04:05:06Z", "lastModified": "2001-02-03T04:05:06Z"}}
        """
      Then the request succeeds
      And reading "ada" back shows:
        """json
        {"meta": {"created": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}, "lastModified": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}}}
        """
      And if the status is 200, the response matches:
        """json
        {"meta": {"created": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}, "lastModified": {"#not": {"#eq": "2001-02-03T04:05:06Z"}}}}
        """
