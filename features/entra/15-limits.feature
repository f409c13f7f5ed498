@source:report-long-name @should @harm:sync
Feature: Entra ID: long and unusual names

  Neither the RFCs nor Microsoft's SCIM pages forbid a limit, but the directory holds such names.
  The shortest row that warns shows where the limit is. The tag that starts each name has 13 characters.

  @id:entra.limit.group-name-<length> @needs:groups
  Scenario Outline: A group name of <length> characters is kept
    A group with a name as long as this is never provisioned, or comes back under another name.

    Given I define "length" as <length>
    When I create a group "ops" with:
      """json
      {"displayName": "${tag}${length|-13|characters}"}
      """
    Then the request succeeds
    And reading "ops" back shows:
      """json
      {"displayName": "${ops.displayName}"}
      """

    Examples:
      | length |
      | 40     |
      | 64     |
      | 256    |

  @id:entra.limit.<case> @source:practice
  Scenario Outline: <what> is kept
    People with such a value get no account, or one that Entra ID cannot match again.

    Given I define "length" as 64
    When I create a user "ada" with:
      """json
      <attributes>
      """
    Then the request succeeds
    And reading "ada" back shows:
      """json
      <attributes>
      """

    Examples:
      | case        | what                                       | attributes                                                  |
      | user-name   | A userName with 64 characters before the @ | {"userName": "${tag}${length\|-13\|characters}@${domain}"}  |
      | external-id | An externalId of 64 characters             | {"externalId": "${tag}${length\|-13\|characters}"}          |
      | name        | A family name of 64 characters             | {"name": {"familyName": "${length\|characters}"}}           |
      | guest       | A userName with the punctuation of a guest | {"userName": "${tag}-o'hara+1_partner.test#ext#@${domain}"} |

  @id:entra.limit.group-punctuation @source:practice @needs:groups
  Scenario: A group whose name has accents, brackets and a slash is created and found
    A group with such a name is never provisioned, or is not recognised in the next cycle.

    When I create a group "ops" with:
      """json
      {"displayName": "${tag} zürich (r/d) [it's 100%]"}
      """
    Then the request succeeds
    When I filter groups by displayName eq "${ops.displayName}"
    Then the results are exactly "ops"
