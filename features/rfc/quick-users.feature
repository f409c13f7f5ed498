# These run in turn on the same two users, and each takes them over as the last one left them.
@quick @opt-in:quick @must @requests:97
Feature: In brief: users

  @id:rfc.quick.create @harm:sync @rfc7644:3.3
  Scenario: A user is created with 201, and can be read
    Nobody can be provisioned, or the client takes the create for a failure.

    Given I use the whole fixture
    When I create a user "ada"
    Then the status is 201
    And reading "ada" back shows:
      """json
      {"userName": {"#ignoring-case": "${ada.userName}"}}
      """

  @id:rfc.quick.kept @should @harm:data @rfc7644:3.3 @rfc7643:4.1 @source:practice
  Scenario: A new user keeps the usual attributes
    What the directory sends never arrives; store it, or stop declaring it.

    Given I use the whole fixture
    And a user "ada"
    Then reading "ada" back shows what was sent

  @id:rfc.quick.awkward-text @harm:data @rfc7643:2.3.1
  Scenario: Accents, other scripts, capitals and punctuation are stored as they were sent
    People's names arrive mangled.

    When I create a user "ben" with:
      """json
      {"userName": "${tag}-O'Neil+it@${domain}", "externalId": "${tag}-Ext", "name": {"givenName": "Zoë 李 😀", "familyName": "O'Neil & \"Co\""}}
      """
    Then the server may decline with 400
    And the request succeeds
    And reading "ben" back shows what was sent

  @id:rfc.quick.lookup-punctuation @harm:sync @rfc7644:3.4.2.2 @needs:filter
  Scenario: A userName with capitals, an apostrophe and a plus sign is found
    Someone with such a name is not found, and then cannot be created either.

    Given a user "ben" with:
      """json
      {"userName": "${tag}-O'Neil+it@${domain}"}
      """
    When I filter users by userName eq "${ben.userName}"
    Then the server may decline with 400, 403 or 501
    And the results are exactly "ben"

  @needs:filter @rfc7644:3.4.2.2
  Rule: Looking up

    Background:
      Given users "ada" and "ben"

    @id:rfc.quick.lookup @harm:data
    Scenario: userName eq finds that user, and a part of the name finds nobody
      Clients look a person up before they create or change an account, so they duplicate it or act on someone else's.

      When I filter users by userName eq "${ada.userName}"
      Then the server may decline with 403
      And the server may decline with 400 "invalidFilter" or "sensitive"
      And the results are exactly "ada"
      When I filter users by userName eq "${tag}-ada"
      Then the server may decline with 400
      And there are no results

    @id:rfc.quick.lookup-ignores-case @harm:sync
    Scenario: A filter ignores the letter case of the userName, of the attribute and of the operator
      A client that spells any of them in another case finds nobody, and then fails to create the person.

      When I filter users by userName eq "${ada.userName|upper}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"
      When I filter users by USERNAME EQ "${ada.userName}"
      Then the results are exactly "ada"

    @id:rfc.quick.lookup-by-email @harm:sync
    Scenario: emails.value eq finds the one user with that address
      A client that matches by email finds nobody, or takes someone else.

      When I filter users by emails.value eq "${ada.emails.0.value}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"

    @id:rfc.quick.unknown-attribute @harm:data
    Scenario: A filter on an attribute that the server lacks is refused or matches nobody
      A server that drops the filter returns everyone, and the client takes the first for its match.

      When I add the query "count=2"
      And I filter users by noSuchAttribute eq "${tag}"
      Then if it succeeded, there are no results
      And if it was refused, the status is 400, 403 or 501

    @id:rfc.quick.and-or @harm:sync
    Scenario: and needs both sides, and or either
      A client that combines conditions finds the wrong people.

      When I filter users by userName eq "${ada.userName}" and userName eq "${tag}-nobody@${domain}"
      Then the server may decline with 400, 403 or 501
      And there are no results
      When I filter users by userName eq "${tag}-nobody@${domain}" or userName eq "${ada.userName}"
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ada"

    @id:rfc.quick.starts-with-and-not @harm:form
    Scenario: sw and not together find everyone but the one named
      A filter with sw or not gives the wrong people.

      When I filter users by userName sw "${tag}" and not (userName eq "${ada.userName}")
      Then the server may decline with 400, 403 or 501
      And the results are exactly "ben"

    @id:rfc.quick.search @harm:form @rfc7644:3.4.3
    Scenario: A search by POST applies its filter
      A client that searches by POST gets the wrong users.

      When I search users with:
        """json
        {"filter": "userName eq \"${ada.userName}\""}
        """
      Then the server may decline with 400, 403, 404, 405 or 501
      And the results are exactly "ada"

  @harm:form @rfc7644:3.9 @needs:User.name/returned=default,User.emails/returned=default
  Rule: Choosing attributes

    @id:rfc.quick.attributes
    Scenario: attributes returns what it names, with the id, and nothing else
      A client gets other attributes than it asked for.

      Given a user "ada"
      When I read "ada" with "attributes=userName"
      Then the request succeeds
      And the response matches:
        """json
        {"id": "${ada.id}", "userName": "#present", "name": null, "emails": null}
        """

  @harm:data @rfc7643:4.1.1 @rfc7644:3.3
  Rule: userName is unique

    Background:
      Given users "ada" and "ben"

    @id:rfc.quick.duplicate
    Scenario: A duplicate userName is refused with 409 uniqueness, and the first user is unharmed
      One person gets two accounts, or the client does not link the one that exists.

      When I create a user "twin" with:
        """json
        {"userName": "${ada.userName}"}
        """
      Then the request is refused with 409 "uniqueness"
      And reading "ada" back shows no change

    @id:rfc.quick.duplicate-in-other-case
    Scenario: A userName that differs only in letter case is a duplicate
      One person gets two accounts, and only one of them is ever deactivated.

      When I create a user "twin" with:
        """json
        {"userName": "${ada.userName|upper}"}
        """
      Then the request is refused

    # The server may refuse the second user.
    @id:rfc.quick.shared-primary-email @harm:access @needs:User.emails
    Scenario: A new user with another's email does not get that user's account
      A newcomer is handed someone else's account.

      When I create a user "twin" with:
        """json
        {"emails": [{"value": "${ada.emails.0.value}", "type": "work", "primary": true}]}
        """
      Then if it succeeded, reading "twin" back shows:
        """json
        {"id": {"#not": "${ada.id}"}}
        """

    @id:rfc.quick.put-taken-name @rfc7644:3.5.1
    Scenario: A PUT with another user's userName is refused, and changes nothing
      Two people share one sign-in name, or a refused update is partly stored.

      When I replace "ada" with:
        """json
        {"userName": "${ben.userName}", "${plain}": "refused ${tag}"}
        """
      Then the request is refused
      And reading "ada" back shows no change

  @harm:data @rfc7644:3.5.1
  Rule: PUT

    @id:rfc.quick.put
    Scenario: A PUT replaces values and lists, and is answered with the result
      Clients that update by PUT change nothing, or old addresses stay.

      Given a user "ada"
      When I replace "ada" with:
        """json
        {"${plain}": "put ${tag}", "emails": [{"value": "${tag}-work@${domain}", "type": "work", "primary": true}]}
        """
      Then the status is 200
      And the response shows "${plain}" as "put ${tag}"
      And reading "ada" back shows only this change:
        """json
        {"${plain}": "put ${tag}", "emails": [{"value": "${tag}-work@${domain}"}], "userName": "#present"}
        """

    @id:rfc.quick.stale-version @harm:form @rfc7644:3.14 @needs:etag
    Scenario: A PUT with a tag that the user does not have changes nothing
      Clients that guard their writes with If-Match overwrite each other.

      Given a user "ada"
      When I add the header "If-Match: W/"0""
      And I replace "ada" with:
        """json
        {"${plain}": "stale ${tag}"}
        """
      Then the request is refused
      And reading "ada" back shows no change

  @harm:data @needs:patch
  Rule: PATCH

    @id:rfc.quick.replace @rfc7644:3.5.2.3
    Scenario: One request replaces an attribute and a sub-attribute, and nothing else
      Changes to a profile never arrive, or damage the rest of it.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "name.familyName", "value": "d'éon"}, {"op": "replace", "path": "${plain}", "value": "r&d ${tag}"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${plain}": "r&d ${tag}", "name": {"familyName": "d'éon"}}
        """

    @id:rfc.quick.replace-complex @rfc7644:3.5.2.3
    Scenario: Replacing name with one sub-attribute keeps the others
      A new first name erases the last name.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "name", "value": {"givenName": "augusta"}}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"name": {"givenName": "augusta"}, "displayName": "#anything"}
        """

    @id:rfc.quick.replace-without-path @rfc7644:3.5.2.3
    Scenario: Without a path, the given attributes are replaced and the others stay
      Changes that are sent in this form never arrive, or erase the rest of the account.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "value": {"${plain}": "countess ${tag}", "name": {"givenName": "adah", "familyName": "king"}}}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${plain}": "countess ${tag}", "name": {"givenName": "adah", "familyName": "king"}}
        """

    @id:rfc.quick.no-target @rfc7644:3.5.2 @rfc7644:3.5.2.2
    Scenario: A remove without a path is refused, and the operation before it is undone
      The client's mistake passes for a success, or it is told that nothing changed when something did.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "undone ${tag}"}, {"op": "remove"}]
        """
      Then the request is refused with 400
      And reading "ada" back shows no change

    @id:rfc.quick.replace-no-match @harm:form @rfc7644:3.5.2.3
    Scenario: A replace whose filter matches nothing is refused as noTarget
      The client is not told that there was nothing to replace.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "emails[type eq \"home\"].value", "value": "${tag}-new@${domain}"}]
        """
      Then the request is refused with 400 "noTarget"

    @id:rfc.quick.last-modified @harm:form @rfc7643:3.1 @rfc7644:3.5.2
    Scenario: A PATCH that names attributes is answered with 200, and moves lastModified
      Clients that poll for changes miss them, or do not get the answer that they asked for.

      Given a user "ada"
      And I read "ada"
      And the rest applies only if the response has "meta.lastModified"
      And I remember "meta.lastModified" as "before"
      And I wait for the clock to move on
      When I add the query "attributes=userName"
      And I patch "ada" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "later ${tag}"}]
        """
      Then the status is 200
      And reading "ada" back shows:
        """json
        {"meta": {"lastModified": {"#gt": "${before}"}}}
        """

    @id:rfc.quick.patch-taken-name @rfc7644:3.5.2 @rfc7643:4.1.1
    Scenario: A PATCH with another user's userName is refused, and changes nothing
      Two people share one sign-in name, or a refused update is partly stored.

      Given users "ada" and "ben"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "undone ${tag}"}, {"op": "replace", "path": "userName", "value": "${ben.userName}"}]
        """
      Then the request is refused
      And reading "ada" back shows no change

    @id:rfc.quick.add-value @rfc7644:3.5.2.1 @needs:User.emails
    Scenario: Adding an email keeps the old one
      A new address never arrives, or pushes out the old one.

      Given a user "ada" with:
        """json
        {"emails": [{"value": "${ada.emails.0.value}", "type": "work", "primary": true}]}
        """
      When I patch "ada" with:
        """json
        [{"op": "add", "path": "emails", "value": [{"value": "${tag}-home@${domain}", "type": "home"}]}]
        """
      Then the server may decline with 400 "invalidValue"
      And the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"emails": [{"value": "${ada.emails.0.value}", "type": "work", "primary": true}, {"value": "${tag}-home@${domain}", "type": "home"}]}
        """

    @id:rfc.quick.replace-filtered @rfc7644:3.5.2.3 @needs:User.emails
    Scenario: A filtered path changes the matching email and no other
      A new address never arrives, or overwrites another.

      Given a user "ada" with:
        """json
        {"emails": [{"value": "${ada.emails.0.value}", "type": "work", "primary": true}, {"value": "${tag}-home@${domain}", "type": "home"}]}
        """
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "emails[type eq \"home\"].value", "value": "${tag}-new@${domain}"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"emails": [{"value": "${ada.emails.0.value}", "type": "work", "primary": true}, {"value": "${tag}-new@${domain}", "type": "home"}]}
        """

    @id:rfc.quick.remove-filtered @rfc7644:3.5.2.2 @needs:User.emails
    Scenario: Removing through a filter takes out the matching email and no other
      An address that was given up stays, or the others go with it.

      Given a user "ada" with:
        """json
        {"emails": [{"value": "${ada.emails.0.value}", "type": "work", "primary": true}, {"value": "${tag}-new@${domain}", "type": "home"}]}
        """
      When I patch "ada" with:
        """json
        [{"op": "remove", "path": "emails[type eq \"home\"]"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"emails": [{"value": "${ada.emails.0.value}", "type": "work", "primary": true}]}
        """

    @id:rfc.quick.add-attribute @rfc7644:3.5.2.1
    Scenario: An add without a path sets an attribute that had no value
      A value that is filled in later never arrives.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "add", "value": {"title": "engineer"}}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"title": "engineer"}
        """

    @id:rfc.quick.remove-attribute @rfc7644:3.5.2.2 @needs:optional:User.title
    Scenario: Removing an attribute leaves it unassigned
      A value that was cleared in the directory stays.

      Given a user "ada" with:
        """json
        {"title": "engineer"}
        """
      When I patch "ada" with:
        """json
        [{"op": "remove", "path": "title"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"title": null}
        """

    @id:rfc.quick.extension-path @rfc7644:3.5.2.3 @rfc7644:3.10 @needs:enterprise
    Scenario: A path with an extension's URN sets its attribute
      An employee number or a department that is set later never arrives.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "${enterprise}:employeeNumber", "value": "${tag}-71"}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${enterprise}": {"employeeNumber": "${tag}-71"}}
        """

    # The RFC does not say whether the rest of the extension stays.
    @id:rfc.quick.extension-without-path @rfc7644:3.5.2.3 @needs:enterprise
    Scenario: Without a path, extension attributes are given inside the extension's object
      A move to another department never arrives.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "value": {"${enterprise}": {"department": "research"}}}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"${enterprise}": {"department": "research", "employeeNumber": "#anything"}}
        """

    @id:rfc.quick.extension-as-path @harm:sync @rfc7644:3.5.2 @needs:enterprise
    Scenario: An extension's URN alone as the path is applied or refused, but not ignored
      The client is told of a change that did not happen, or gets a 500.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "${enterprise}", "value": {"department": "tours"}}]
        """
      Then the server may decline with 400
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"${enterprise}": {"department": "tours"}}
        """

    # A server may keep userName in step with the primary email.
    @id:rfc.quick.add-primary @rfc7644:3.5.2 @needs:User.emails
    Scenario: Adding a primary email makes the old one not primary
      Clients cannot tell which address to use.

      Given a user "ada" with:
        """json
        {"emails": [{"value": "${ada.emails.0.value}", "type": "work", "primary": true}]}
        """
      When I patch "ada" with:
        """json
        [{"op": "add", "path": "emails", "value": [{"value": "${tag}-other@${domain}", "type": "other", "primary": true}]}]
        """
      Then the server may decline with 400 "invalidValue"
      And the request succeeds
      And reading "ada" back shows:
        """json
        {"emails": {"#includes": [{"value": "${tag}-other@${domain}", "primary": true}], "#excludes": [{"type": "work", "primary": true}]}}
        """

  @harm:access
  Rule: Leaving

    @id:rfc.quick.deactivate @rfc7644:3.5.2.3 @needs:patch
    Scenario: A PATCH sets active to false
      Leavers keep their access.

      Given a user "ada"
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "active", "value": false}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"active": false}
        """

    @id:rfc.quick.stays-inactive @rfc7644:3.5.2.3 @needs:patch
    Scenario: Updating an inactive user leaves that user inactive
      A change to a profile gives a leaver access again.

      Given a user "ada" with:
        """json
        {"active": false}
        """
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "left ${tag}"}]
        """
      Then the request succeeds
      And the rest applies provided that reading "ada" back shows:
        """json
        {"${plain}": "left ${tag}"}
        """
      And reading "ada" back shows:
        """json
        {"active": false}
        """

    # Some servers revive the inactive user instead, which makes no second one.
    @id:rfc.quick.duplicate-of-inactive @harm:data @rfc7643:4.1.1
    Scenario: An inactive user's userName is still taken
      Someone who returns gets a second account under the same name.

      Given a user "ada" with:
        """json
        {"active": false}
        """
      When I create a user "twin" with:
        """json
        {"userName": "${ada.userName}"}
        """
      Then if it succeeded, reading "twin" back shows:
        """json
        {"id": "${ada.id}"}
        """

    @id:rfc.quick.reactivate @harm:sync @rfc7644:3.5.2.3 @needs:patch
    Scenario: A PATCH sets active to true again
      Those who return stay locked out.

      Given a user "ada" with:
        """json
        {"active": false}
        """
      When I patch "ada" with:
        """json
        [{"op": "replace", "path": "active", "value": true}]
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"active": true}
        """

    @id:rfc.quick.deactivate-by-put @rfc7644:3.5.1
    Scenario: A user who is put back with active false is inactive
      Leavers keep their access.

      Given a user "ada"
      When I put "ada" back with:
        """json
        {"active": false}
        """
      Then the request succeeds
      And reading "ada" back shows only this change:
        """json
        {"active": false}
        """

    @id:rfc.quick.patch-needs-token @rfc7644:2 @needs:patch
    Scenario: A PATCH without credentials does not succeed, and changes nothing
      Anyone who knows an id can change that user.

      Given a user "ben"
      When I use no credentials
      And I patch "ben" with:
        """json
        [{"op": "replace", "path": "${plain}", "value": "anonymous ${tag}"}]
        """
      Then if it succeeded, the status is 401
      And reading "ben" back shows no change

    @id:rfc.quick.needs-token @rfc7644:2
    Scenario: A user cannot be read, replaced or deleted without a valid token
      Anyone who knows an id can read, overwrite or delete that user.

      Given a user "ben"
      When I use a wrong token
      And I read "ben"
      Then if it succeeded, the status is 401
      When I use a wrong token
      And I replace "ben" with:
        """json
        {"${plain}": "forged ${tag}"}
        """
      Then if it succeeded, the status is 401
      When I use no credentials
      And I delete "ben"
      Then if it succeeded, the status is 401
      And reading "ben" back shows no change

    @id:rfc.quick.create-needs-token @rfc7644:2
    Scenario: An invented token cannot create a user
      Anyone who sends a made-up token can create a user.

      When I use a wrong token
      And I create a user "intruder"
      Then if it succeeded, the status is 401
      And "intruder" was not created

    @id:rfc.quick.delete @rfc7644:3.6
    Scenario: A deleted user can no longer be read, replaced or found
      What the directory has removed lives on in the application.

      Given a user "ben"
      When I delete "ben"
      Then the request succeeds
      And "ben" is gone
      When I replace "ben" with:
        """json
        {"${plain}": "back ${tag}"}
        """
      Then the request is refused
      When I list users with "count=2&filter=userName eq "${ben.userName}""
      Then if it succeeded, the results do not include "ben"

    @id:rfc.quick.name-reusable @should @harm:sync @rfc7644:3.6
    Scenario: A deleted user's userName can be used again
      Whoever is removed and later comes back cannot be provisioned.

      Given a user "ada" with:
        """json
        {"active": false}
        """
      And I delete "ada"
      When I create a user "heir" with:
        """json
        {"userName": "${ada.userName}"}
        """
      Then the request succeeds
      And reading "heir" back shows:
        """json
        {"userName": {"#ignoring-case": "${heir.userName}"}}
        """

    @id:rfc.quick.delete-status @harm:form @rfc7644:3.6
    Scenario: Deleting is answered with 204, and the second time with 404
      A client takes the deletion for a failure, or cannot tell that there was nothing to delete.

      Given a user "heir"
      When I delete "heir"
      Then the status is 204
      When I delete "heir"
      Then the status is 404

  Rule: Several at once

    @id:rfc.quick.create-race @harm:data @rfc7644:3.3
    Scenario: Of three simultaneous creates of one user, one succeeds and two get 409
      A retried create gives one person two accounts, or stops the sync with a 500.

      When I create users "first", "second" and "third" at once with:
        """json
        {"userName": "${tag}-racer@${domain}"}
        """
      Then one of the requests succeeds, and the others are refused with 409

    @id:rfc.quick.bulk @harm:form @rfc7644:3.7 @needs:bulk
    Scenario: A POST in a bulk request creates a user, and its result has the bulkId
      A client that works in bulk cannot create a user, or cannot tell which result is its.

      When I send POST /Bulk with:
        """json
        {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
          {"method": "POST", "path": "/Users", "bulkId": "fresh", "data": ${new user fresh}}
        ]}
        """
      Then the status is 200
      And the response shows "Operations" as [{"bulkId": "fresh"}]
      And reading "fresh" back shows what was sent
