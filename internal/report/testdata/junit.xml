<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="scimproof" tests="11" failures="1" errors="2" skipped="6" time="2.500">
  <testsuite name="rfc: Users" tests="3" failures="0" errors="0" skipped="1" time="0.000" file="features/rfc/users.feature">
    <properties>
      <property name="verdict" value="nonconformant: At least one required behaviour is broken."></property>
      <property name="target" value="https://scim.example.com/v2"></property>
      <property name="mode" value="live"></property>
      <property name="opt-ins" value="destructive"></property>
      <property name="requests" value="42"></property>
      <property name="clean-up" value="0 removed, 1 left"></property>
      <property name="date" value="2026-03-01"></property>
      <property name="scimproof" value="1.0.0"></property>
      <property name="suite" value="5e1f00d"></property>
      <property name="seed" value="7"></property>
    </properties>
    <testcase name="rfc.users.create" classname="rfc.Users" file="features/rfc/users.feature" line="88" time="0.000">
      <system-out><![CDATA[41 users a second]]></system-out>
    </testcase>
    <testcase name="rfc.users.location" classname="rfc.Users" file="features/rfc/users.feature" line="88" time="0.000">
      <system-out><![CDATA[WARN  rfc.users.location  SHOULD · RFC 7644 §3.5.2
      Location            features/rfc/users.feature:88
      the answer has no Location header
      → POST /Users  {"userName":"o'neil"}   ← 201
        {"id":"2819"}
      seen:   in 12 of 40 exchanges, first in rfc.users.create
      impact: A client or server that relies on this gets something other than it expects. (form)
      curl:   curl -i -X POST https://scim.example.com/v2/Users -H "Authorization: Bearer $SCIMPROOF_TOKEN" -H 'Accept: application/scim+json' -H 'Content-Type: application/scim+json' --data-raw '{"userName":"o'\''neil"}'
      rerun:  scimproof run --url https://scim.example.com/v2 --only rfc.users.location,rfc.users.create]]></system-out>
    </testcase>
    <testcase name="rfc.users.duplicate" classname="rfc.Users" file="features/rfc/users.feature" line="88" time="0.000">
      <skipped message="known failure: fixed in the next release"></skipped>
      <system-out><![CDATA[KNOWN rfc.users.duplicate  MUST · RFC 7644 §3.5.2
      Duplicate            features/rfc/users.feature:88
      expected 409, got 500
      impact: A client or server that relies on this gets something other than it expects. (sync)
      known:  fixed in the next release
      rerun:  scimproof run --url https://scim.example.com/v2 --only rfc.users.duplicate]]></system-out>
    </testcase>
  </testsuite>
  <testsuite name="rfc: Patch" tests="3" failures="1" errors="0" skipped="2" time="0.000" file="features/rfc/patch.feature">
    <properties>
      <property name="verdict" value="nonconformant: At least one required behaviour is broken."></property>
      <property name="target" value="https://scim.example.com/v2"></property>
      <property name="mode" value="live"></property>
      <property name="opt-ins" value="destructive"></property>
      <property name="requests" value="42"></property>
      <property name="clean-up" value="0 removed, 1 left"></property>
      <property name="date" value="2026-03-01"></property>
      <property name="scimproof" value="1.0.0"></property>
      <property name="suite" value="5e1f00d"></property>
      <property name="seed" value="7"></property>
    </properties>
    <testcase name="rfc.patch.remove-one-member" classname="rfc.Patch" file="features/rfc/patch.feature" line="88" time="0.000">
      <failure message="members: expected [ben], got []" type="failed"><![CDATA[FAIL  rfc.patch.remove-one-member  MUST · RFC 7644 §3.5.2
      Remove one member            features/rfc/patch.feature:88
      members: expected [ben], got []
      → PATCH /Groups/e9e3  {"op":"remove","path":"members[value eq \"2819\"]"}   ← 204
      → GET /Groups/e9e3                                                          ← 200
        {"id":"e9e3","members":[],"size":12345678901234567890}
      impact: Removing one person empties the group. (data)
      curl:   curl -i -X PATCH https://scim.example.com/v2/Groups/e9e3 -H "Authorization: Bearer $SCIMPROOF_TOKEN" -H 'Accept: application/scim+json' -H 'Content-Type: application/scim+json' --data-raw '{"op":"remove","path":"members[value eq \"2819\"]"}'
      rerun:  scimproof run --url https://scim.example.com/v2 --only rfc.patch.remove-one-member]]></failure>
    </testcase>
    <testcase name="rfc.patch.add-member" classname="rfc.Patch" file="features/rfc/patch.feature" line="88" time="0.000">
      <skipped message="blocked by rfc.patch.remove-one-member: its set-up failed"></skipped>
    </testcase>
    <testcase name="rfc.patch.swap-members" classname="rfc.Patch" file="features/rfc/patch.feature" line="88" time="0.000">
      <skipped message="blocked by rfc.patch.remove-one-member: its set-up failed"></skipped>
    </testcase>
  </testsuite>
  <testsuite name="rfc: Filter" tests="2" failures="0" errors="2" skipped="0" time="0.000" file="features/rfc/filter.feature">
    <properties>
      <property name="verdict" value="nonconformant: At least one required behaviour is broken."></property>
      <property name="target" value="https://scim.example.com/v2"></property>
      <property name="mode" value="live"></property>
      <property name="opt-ins" value="destructive"></property>
      <property name="requests" value="42"></property>
      <property name="clean-up" value="0 removed, 1 left"></property>
      <property name="date" value="2026-03-01"></property>
      <property name="scimproof" value="1.0.0"></property>
      <property name="suite" value="5e1f00d"></property>
      <property name="seed" value="7"></property>
    </properties>
    <testcase name="rfc.filter.eq" classname="rfc.Filter" file="features/rfc/filter.feature" line="88" time="0.000">
      <error message="the connection was reset" type="error"><![CDATA[ERROR rfc.filter.eq  MUST · RFC 7644 §3.5.2
      Eq             features/rfc/filter.feature:88
      the connection was reset
      rerun:  scimproof run --url https://scim.example.com/v2 --only rfc.filter.eq]]></error>
    </testcase>
    <testcase name="rfc.filter.ne" classname="rfc.Filter" file="features/rfc/filter.feature" line="88" time="0.000">
      <error message="the connection was reset" type="error"><![CDATA[ERROR rfc.filter.ne  MUST · RFC 7644 §3.5.2
      Ne             features/rfc/filter.feature:88
      the connection was reset
      rerun:  scimproof run --url https://scim.example.com/v2 --only rfc.filter.ne]]></error>
    </testcase>
  </testsuite>
  <testsuite name="rfc: Bulk" tests="2" failures="0" errors="0" skipped="2" time="0.000" file="features/rfc/bulk.feature">
    <properties>
      <property name="verdict" value="nonconformant: At least one required behaviour is broken."></property>
      <property name="target" value="https://scim.example.com/v2"></property>
      <property name="mode" value="live"></property>
      <property name="opt-ins" value="destructive"></property>
      <property name="requests" value="42"></property>
      <property name="clean-up" value="0 removed, 1 left"></property>
      <property name="date" value="2026-03-01"></property>
      <property name="scimproof" value="1.0.0"></property>
      <property name="suite" value="5e1f00d"></property>
      <property name="seed" value="7"></property>
    </properties>
    <testcase name="rfc.bulk.create" classname="rfc.Bulk" file="features/rfc/bulk.feature" line="88" time="0.000">
      <skipped message="unsupported: the server does not claim bulk"></skipped>
    </testcase>
    <testcase name="rfc.bulk.large" classname="rfc.Bulk" file="features/rfc/bulk.feature" line="88" time="0.000">
      <skipped message="skipped: needs --scale"></skipped>
    </testcase>
  </testsuite>
  <testsuite name="rfc: Sort" tests="1" failures="0" errors="0" skipped="1" time="0.000" file="features/rfc/sort.feature">
    <properties>
      <property name="verdict" value="nonconformant: At least one required behaviour is broken."></property>
      <property name="target" value="https://scim.example.com/v2"></property>
      <property name="mode" value="live"></property>
      <property name="opt-ins" value="destructive"></property>
      <property name="requests" value="42"></property>
      <property name="clean-up" value="0 removed, 1 left"></property>
      <property name="date" value="2026-03-01"></property>
      <property name="scimproof" value="1.0.0"></property>
      <property name="suite" value="5e1f00d"></property>
      <property name="seed" value="7"></property>
    </properties>
    <testcase name="rfc.sort.ascending" classname="rfc.Sort" file="features/rfc/sort.feature" line="88" time="0.000">
      <skipped message="skipped: left out by --skip"></skipped>
    </testcase>
  </testsuite>
</testsuites>
