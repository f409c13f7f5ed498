---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnos59o","emails":[{"primary":true,"type":"work","value":"sp5mcwxnos59o-ada.mail@example.com"}],"externalId":"sp5mcwxnos59o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnos59o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74638efa-1a92-4009-9bbb-7e959c9fdb7b","externalId":"sp5mcwxnos59o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.921Z","lastModified":"2026-12-24T22:34:51.921Z","location":"http://127.0.0.1:43367/scim/v2/Users/74638efa-1a92-4009-9bbb-7e959c9fdb7b"},"userName":"sp5mcwxnos59o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnos59o","active":true,"emails":[{"value":"sp5mcwxnos59o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnos59o","emails":[{"primary":true,"type":"work","value":"sp5mcwxnos59o-ben.mail@example.com"}],"externalId":"sp5mcwxnos59o-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnos59o-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6b4ff8d0-f4a5-447a-a6f6-b8c5b41baa60","externalId":"sp5mcwxnos59o-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.929Z","lastModified":"2026-12-24T22:34:51.929Z","location":"http://127.0.0.1:43367/scim/v2/Users/6b4ff8d0-f4a5-447a-a6f6-b8c5b41baa60"},"userName":"sp5mcwxnos59o-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnos59o","active":true,"emails":[{"value":"sp5mcwxnos59o-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnos59o-ops","members":[{"value":"74638efa-1a92-4009-9bbb-7e959c9fdb7b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"16957fa2-ddda-4ef5-9d42-98beaeb2b09c","meta":{"resourceType":"Group","created":"2026-12-24T22:34:51.965Z","lastModified":"2026-12-24T22:34:51.965Z","location":"http://127.0.0.1:43367/scim/v2/Groups/16957fa2-ddda-4ef5-9d42-98beaeb2b09c"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"74638efa-1a92-4009-9bbb-7e959c9fdb7b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:43367/scim/v2/Groups/16957fa2-ddda-4ef5-9d42-98beaeb2b09c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"16957fa2-ddda-4ef5-9d42-98beaeb2b09c","meta":{"resourceType":"Group","created":"2026-12-24T22:34:51.965Z","lastModified":"2026-12-24T22:34:51.965Z","location":"http://127.0.0.1:43367/scim/v2/Groups/16957fa2-ddda-4ef5-9d42-98beaeb2b09c"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"74638efa-1a92-4009-9bbb-7e959c9fdb7b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"74638efa-1a92-4009-9bbb-7e959c9fdb7b"},{"value":"6b4ff8d0-f4a5-447a-a6f6-b8c5b41baa60"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:43367/scim/v2/Groups/16957fa2-ddda-4ef5-9d42-98beaeb2b09c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"16957fa2-ddda-4ef5-9d42-98beaeb2b09c","meta":{"resourceType":"Group","created":"2026-12-24T22:34:51.965Z","lastModified":"2026-12-24T22:34:51.985Z","location":"http://127.0.0.1:43367/scim/v2/Groups/16957fa2-ddda-4ef5-9d42-98beaeb2b09c"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"74638efa-1a92-4009-9bbb-7e959c9fdb7b"},{"value":"74638efa-1a92-4009-9bbb-7e959c9fdb7b"},{"value":"6b4ff8d0-f4a5-447a-a6f6-b8c5b41baa60"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:43367/scim/v2/Groups/16957fa2-ddda-4ef5-9d42-98beaeb2b09c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"16957fa2-ddda-4ef5-9d42-98beaeb2b09c","meta":{"resourceType":"Group","created":"2026-12-24T22:34:51.965Z","lastModified":"2026-12-24T22:34:51.985Z","location":"http://127.0.0.1:43367/scim/v2/Groups/16957fa2-ddda-4ef5-9d42-98beaeb2b09c"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"74638efa-1a92-4009-9bbb-7e959c9fdb7b"},{"value":"74638efa-1a92-4009-9bbb-7e959c9fdb7b"},{"value":"6b4ff8d0-f4a5-447a-a6f6-b8c5b41baa60"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4tpqy8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4tpqy8-ada.mail@example.com"}],"externalId":"sp5mcwx4tpqy8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4tpqy8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"366f2e6b-a53b-4e41-bf98-da298c3e3ced","externalId":"sp5mcwx4tpqy8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:59.114Z","lastModified":"2026-12-24T22:34:59.114Z","location":"http://127.0.0.1:43367/scim/v2/Users/366f2e6b-a53b-4e41-bf98-da298c3e3ced"},"userName":"sp5mcwx4tpqy8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4tpqy8","active":true,"emails":[{"value":"sp5mcwx4tpqy8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"366f2e6b-a53b-4e41-bf98-da298c3e3ced"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f22a9f80-e849-4679-a113-f42ce92439b8","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.172Z","lastModified":"2026-12-24T22:34:59.172Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f22a9f80-e849-4679-a113-f42ce92439b8"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"366f2e6b-a53b-4e41-bf98-da298c3e3ced"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:43367/scim/v2/Groups/f22a9f80-e849-4679-a113-f42ce92439b8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f22a9f80-e849-4679-a113-f42ce92439b8","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.172Z","lastModified":"2026-12-24T22:34:59.172Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f22a9f80-e849-4679-a113-f42ce92439b8"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"366f2e6b-a53b-4e41-bf98-da298c3e3ced"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"366f2e6b-a53b-4e41-bf98-da298c3e3ced"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:43367/scim/v2/Groups/f22a9f80-e849-4679-a113-f42ce92439b8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f22a9f80-e849-4679-a113-f42ce92439b8","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.172Z","lastModified":"2026-12-24T22:34:59.236Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f22a9f80-e849-4679-a113-f42ce92439b8"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"366f2e6b-a53b-4e41-bf98-da298c3e3ced"},{"value":"366f2e6b-a53b-4e41-bf98-da298c3e3ced"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:43367/scim/v2/Groups/f22a9f80-e849-4679-a113-f42ce92439b8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f22a9f80-e849-4679-a113-f42ce92439b8","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.172Z","lastModified":"2026-12-24T22:34:59.236Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f22a9f80-e849-4679-a113-f42ce92439b8"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"366f2e6b-a53b-4e41-bf98-da298c3e3ced"},{"value":"366f2e6b-a53b-4e41-bf98-da298c3e3ced"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaogixy","emails":[{"primary":true,"type":"work","value":"sp5mcwxaogixy-ada.mail@example.com"}],"externalId":"sp5mcwxaogixy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaogixy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63472df4-cc51-43da-9af6-83970d1450ac","externalId":"sp5mcwxaogixy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.724Z","lastModified":"2026-12-24T22:34:32.724Z","location":"http://127.0.0.1:43367/scim/v2/Users/63472df4-cc51-43da-9af6-83970d1450ac"},"userName":"sp5mcwxaogixy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaogixy","active":true,"emails":[{"value":"sp5mcwxaogixy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaogixy","emails":[{"primary":true,"type":"work","value":"sp5mcwxaogixy-ben.mail@example.com"}],"externalId":"sp5mcwxaogixy-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaogixy-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"288e04e1-e0de-4537-94a8-58068ceab81f","externalId":"sp5mcwxaogixy-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.737Z","lastModified":"2026-12-24T22:34:32.737Z","location":"http://127.0.0.1:43367/scim/v2/Users/288e04e1-e0de-4537-94a8-58068ceab81f"},"userName":"sp5mcwxaogixy-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaogixy","active":true,"emails":[{"value":"sp5mcwxaogixy-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxaogixy-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"450e6c2e-424a-459d-8551-c5601f960a8b","meta":{"resourceType":"Group","created":"2026-12-24T22:34:32.760Z","lastModified":"2026-12-24T22:34:32.760Z","location":"http://127.0.0.1:43367/scim/v2/Groups/450e6c2e-424a-459d-8551-c5601f960a8b"},"displayName":"sp5mcwxaogixy-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"$ref":"http://127.0.0.1:43367/scim/v2/Users/63472df4-cc51-43da-9af6-83970d1450ac","value":"63472df4-cc51-43da-9af6-83970d1450ac"},{"value":"288e04e1-e0de-4537-94a8-58068ceab81f"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:43367/scim/v2/Groups/450e6c2e-424a-459d-8551-c5601f960a8b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"450e6c2e-424a-459d-8551-c5601f960a8b","meta":{"resourceType":"Group","created":"2026-12-24T22:34:32.760Z","lastModified":"2026-12-24T22:34:32.846Z","location":"http://127.0.0.1:43367/scim/v2/Groups/450e6c2e-424a-459d-8551-c5601f960a8b"},"displayName":"sp5mcwxaogixy-ops","members":[{"value":"63472df4-cc51-43da-9af6-83970d1450ac","$ref":"http://127.0.0.1:43367/scim/v2/Users/63472df4-cc51-43da-9af6-83970d1450ac"},{"value":"288e04e1-e0de-4537-94a8-58068ceab81f"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:43367/scim/v2/Groups/450e6c2e-424a-459d-8551-c5601f960a8b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"450e6c2e-424a-459d-8551-c5601f960a8b","meta":{"resourceType":"Group","created":"2026-12-24T22:34:32.760Z","lastModified":"2026-12-24T22:34:32.846Z","location":"http://127.0.0.1:43367/scim/v2/Groups/450e6c2e-424a-459d-8551-c5601f960a8b"},"displayName":"sp5mcwxaogixy-ops","members":[{"value":"63472df4-cc51-43da-9af6-83970d1450ac","$ref":"http://127.0.0.1:43367/scim/v2/Users/63472df4-cc51-43da-9af6-83970d1450ac"},{"value":"288e04e1-e0de-4537-94a8-58068ceab81f"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjdlu5i","emails":[{"primary":true,"type":"work","value":"sp5mcwxjdlu5i-ada.mail@example.com"}],"externalId":"sp5mcwxjdlu5i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjdlu5i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"146bbf17-d0b4-467a-a9b8-ffce7ee139a5","externalId":"sp5mcwxjdlu5i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.576Z","lastModified":"2026-12-24T22:34:32.576Z","location":"http://127.0.0.1:43367/scim/v2/Users/146bbf17-d0b4-467a-a9b8-ffce7ee139a5"},"userName":"sp5mcwxjdlu5i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjdlu5i","active":true,"emails":[{"value":"sp5mcwxjdlu5i-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxjdlu5i","emails":[{"primary":true,"type":"work","value":"sp5mcwxjdlu5i-ben.mail@example.com"}],"externalId":"sp5mcwxjdlu5i-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjdlu5i-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c5eca55-6930-45a1-a631-20e71a9b6fa6","externalId":"sp5mcwxjdlu5i-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.604Z","lastModified":"2026-12-24T22:34:32.604Z","location":"http://127.0.0.1:43367/scim/v2/Users/3c5eca55-6930-45a1-a631-20e71a9b6fa6"},"userName":"sp5mcwxjdlu5i-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjdlu5i","active":true,"emails":[{"value":"sp5mcwxjdlu5i-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"146bbf17-d0b4-467a-a9b8-ffce7ee139a5"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"117ff42c-bcf9-4b58-8eb9-e831460c00fa","meta":{"resourceType":"Group","created":"2026-12-24T22:34:32.635Z","lastModified":"2026-12-24T22:34:32.635Z","location":"http://127.0.0.1:43367/scim/v2/Groups/117ff42c-bcf9-4b58-8eb9-e831460c00fa"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"146bbf17-d0b4-467a-a9b8-ffce7ee139a5"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:43367/scim/v2/Groups/117ff42c-bcf9-4b58-8eb9-e831460c00fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"117ff42c-bcf9-4b58-8eb9-e831460c00fa","meta":{"resourceType":"Group","created":"2026-12-24T22:34:32.635Z","lastModified":"2026-12-24T22:34:32.635Z","location":"http://127.0.0.1:43367/scim/v2/Groups/117ff42c-bcf9-4b58-8eb9-e831460c00fa"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"146bbf17-d0b4-467a-a9b8-ffce7ee139a5"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"3c5eca55-6930-45a1-a631-20e71a9b6fa6"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:43367/scim/v2/Groups/117ff42c-bcf9-4b58-8eb9-e831460c00fa
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"117ff42c-bcf9-4b58-8eb9-e831460c00fa","meta":{"resourceType":"Group","created":"2026-12-24T22:34:32.635Z","lastModified":"2026-12-24T22:34:32.675Z","location":"http://127.0.0.1:43367/scim/v2/Groups/117ff42c-bcf9-4b58-8eb9-e831460c00fa"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"146bbf17-d0b4-467a-a9b8-ffce7ee139a5"},{"value":"3c5eca55-6930-45a1-a631-20e71a9b6fa6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:43367/scim/v2/Groups/117ff42c-bcf9-4b58-8eb9-e831460c00fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"117ff42c-bcf9-4b58-8eb9-e831460c00fa","meta":{"resourceType":"Group","created":"2026-12-24T22:34:32.635Z","lastModified":"2026-12-24T22:34:32.675Z","location":"http://127.0.0.1:43367/scim/v2/Groups/117ff42c-bcf9-4b58-8eb9-e831460c00fa"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"146bbf17-d0b4-467a-a9b8-ffce7ee139a5"},{"value":"3c5eca55-6930-45a1-a631-20e71a9b6fa6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd1 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd1.mail@example.com"}],"externalId":"sp5mcwx5ttu81-crowd1-ext","name":{"familyName":"Quill","givenName":"Crowd1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a3bb6e6-522b-40af-a973-3ca300f8d0b2","externalId":"sp5mcwx5ttu81-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.561Z","lastModified":"2026-12-24T22:34:28.561Z","location":"http://127.0.0.1:43367/scim/v2/Users/0a3bb6e6-522b-40af-a973-3ca300f8d0b2"},"userName":"sp5mcwx5ttu81-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd1.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd2 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd2.mail@example.com"}],"externalId":"sp5mcwx5ttu81-crowd2-ext","name":{"familyName":"Quill","givenName":"Crowd2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e2fb3b7-914b-455f-86a4-7497dea2c015","externalId":"sp5mcwx5ttu81-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.584Z","lastModified":"2026-12-24T22:34:28.584Z","location":"http://127.0.0.1:43367/scim/v2/Users/0e2fb3b7-914b-455f-86a4-7497dea2c015"},"userName":"sp5mcwx5ttu81-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd2.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd3 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd3.mail@example.com"}],"externalId":"sp5mcwx5ttu81-crowd3-ext","name":{"familyName":"Quill","givenName":"Crowd3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8797b8a-cee8-4f02-a4de-b68061d79ee3","externalId":"sp5mcwx5ttu81-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.623Z","lastModified":"2026-12-24T22:34:28.623Z","location":"http://127.0.0.1:43367/scim/v2/Users/a8797b8a-cee8-4f02-a4de-b68061d79ee3"},"userName":"sp5mcwx5ttu81-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd3.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5ttu81-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c357642-7c1e-438d-a37e-54d67dd6b613","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.646Z","lastModified":"2026-12-24T22:34:28.646Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613"},"displayName":"sp5mcwx5ttu81-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c357642-7c1e-438d-a37e-54d67dd6b613","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.646Z","lastModified":"2026-12-24T22:34:28.646Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613"},"displayName":"sp5mcwx5ttu81-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"a8797b8a-cee8-4f02-a4de-b68061d79ee3"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c357642-7c1e-438d-a37e-54d67dd6b613","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.646Z","lastModified":"2026-12-24T22:34:28.748Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"a8797b8a-cee8-4f02-a4de-b68061d79ee3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"0e2fb3b7-914b-455f-86a4-7497dea2c015"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c357642-7c1e-438d-a37e-54d67dd6b613","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.646Z","lastModified":"2026-12-24T22:34:28.804Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"a8797b8a-cee8-4f02-a4de-b68061d79ee3"},{"value":"0a3bb6e6-522b-40af-a973-3ca300f8d0b2"},{"value":"0e2fb3b7-914b-455f-86a4-7497dea2c015"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"0a3bb6e6-522b-40af-a973-3ca300f8d0b2"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c357642-7c1e-438d-a37e-54d67dd6b613","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.646Z","lastModified":"2026-12-24T22:34:28.780Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"a8797b8a-cee8-4f02-a4de-b68061d79ee3"},{"value":"0a3bb6e6-522b-40af-a973-3ca300f8d0b2"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c357642-7c1e-438d-a37e-54d67dd6b613","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.646Z","lastModified":"2026-12-24T22:34:28.804Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1c357642-7c1e-438d-a37e-54d67dd6b613"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"a8797b8a-cee8-4f02-a4de-b68061d79ee3"},{"value":"0a3bb6e6-522b-40af-a973-3ca300f8d0b2"},{"value":"0e2fb3b7-914b-455f-86a4-7497dea2c015"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9aezp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx9aezp5-ada.mail@example.com"}],"externalId":"sp5mcwx9aezp5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9aezp5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d4d31e8-823a-4beb-9c00-567ea40a10c3","externalId":"sp5mcwx9aezp5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.359Z","lastModified":"2026-12-24T22:34:14.359Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d4d31e8-823a-4beb-9c00-567ea40a10c3"},"userName":"sp5mcwx9aezp5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx9aezp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx9aezp5-ben.mail@example.com"}],"externalId":"sp5mcwx9aezp5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9aezp5-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af1f0f01-c759-4ff1-ae1f-4c41705147ea","externalId":"sp5mcwx9aezp5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.392Z","lastModified":"2026-12-24T22:34:14.392Z","location":"http://127.0.0.1:43367/scim/v2/Users/af1f0f01-c759-4ff1-ae1f-4c41705147ea"},"userName":"sp5mcwx9aezp5-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"0d4d31e8-823a-4beb-9c00-567ea40a10c3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d577932d-d9df-4967-9377-3e8f51845b99","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.456Z","lastModified":"2026-12-24T22:34:14.456Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d577932d-d9df-4967-9377-3e8f51845b99"},"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"0d4d31e8-823a-4beb-9c00-567ea40a10c3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:43367/scim/v2/Groups/d577932d-d9df-4967-9377-3e8f51845b99
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d577932d-d9df-4967-9377-3e8f51845b99","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.456Z","lastModified":"2026-12-24T22:34:14.456Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d577932d-d9df-4967-9377-3e8f51845b99"},"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"0d4d31e8-823a-4beb-9c00-567ea40a10c3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:43367/scim/v2/Users/0d4d31e8-823a-4beb-9c00-567ea40a10c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d4d31e8-823a-4beb-9c00-567ea40a10c3","externalId":"sp5mcwx9aezp5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.359Z","lastModified":"2026-12-24T22:34:14.359Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d4d31e8-823a-4beb-9c00-567ea40a10c3"},"userName":"sp5mcwx9aezp5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxebomw0","emails":[{"primary":true,"type":"work","value":"sp5mcwxebomw0-ada.mail@example.com"}],"externalId":"sp5mcwxebomw0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebomw0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3187f632-9154-4747-9d44-81b233fefce1","externalId":"sp5mcwxebomw0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.474Z","lastModified":"2026-12-24T22:35:17.474Z","location":"http://127.0.0.1:43367/scim/v2/Users/3187f632-9154-4747-9d44-81b233fefce1"},"userName":"sp5mcwxebomw0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxebomw0","active":true,"emails":[{"value":"sp5mcwxebomw0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxebomw0","emails":[{"primary":true,"type":"work","value":"sp5mcwxebomw0-ben.mail@example.com"}],"externalId":"sp5mcwxebomw0-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebomw0-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f8aace9-3619-4fb5-8ca4-a341ed474210","externalId":"sp5mcwxebomw0-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.489Z","lastModified":"2026-12-24T22:35:17.489Z","location":"http://127.0.0.1:43367/scim/v2/Users/0f8aace9-3619-4fb5-8ca4-a341ed474210"},"userName":"sp5mcwxebomw0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxebomw0","active":true,"emails":[{"value":"sp5mcwxebomw0-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxebomw0-ops","members":[{"value":"3187f632-9154-4747-9d44-81b233fefce1"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c1a3d267-c5a1-4935-9c5e-15b86da89ff4","meta":{"resourceType":"Group","created":"2026-12-24T22:35:17.505Z","lastModified":"2026-12-24T22:35:17.505Z","location":"http://127.0.0.1:43367/scim/v2/Groups/c1a3d267-c5a1-4935-9c5e-15b86da89ff4"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"3187f632-9154-4747-9d44-81b233fefce1"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:43367/scim/v2/Groups/c1a3d267-c5a1-4935-9c5e-15b86da89ff4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c1a3d267-c5a1-4935-9c5e-15b86da89ff4","meta":{"resourceType":"Group","created":"2026-12-24T22:35:17.505Z","lastModified":"2026-12-24T22:35:17.505Z","location":"http://127.0.0.1:43367/scim/v2/Groups/c1a3d267-c5a1-4935-9c5e-15b86da89ff4"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"3187f632-9154-4747-9d44-81b233fefce1"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members[value
      eq \"3187f632-9154-4747-9d44-81b233fefce1\"].value","value":"0f8aace9-3619-4fb5-8ca4-a341ed474210"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:43367/scim/v2/Groups/c1a3d267-c5a1-4935-9c5e-15b86da89ff4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''members[value eq \"3187f632-9154-4747-9d44-81b233fefce1\"].value'' does not
      match any values for ''replace'' op of operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:43367/scim/v2/Groups/c1a3d267-c5a1-4935-9c5e-15b86da89ff4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c1a3d267-c5a1-4935-9c5e-15b86da89ff4","meta":{"resourceType":"Group","created":"2026-12-24T22:35:17.505Z","lastModified":"2026-12-24T22:35:17.505Z","location":"http://127.0.0.1:43367/scim/v2/Groups/c1a3d267-c5a1-4935-9c5e-15b86da89ff4"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"3187f632-9154-4747-9d44-81b233fefce1"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9lgg8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx9lgg8x-ada.mail@example.com"}],"externalId":"sp5mcwx9lgg8x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9lgg8x-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcea5708-089b-453b-988e-284b88b11920","externalId":"sp5mcwx9lgg8x-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.991Z","lastModified":"2026-12-24T22:34:13.991Z","location":"http://127.0.0.1:43367/scim/v2/Users/fcea5708-089b-453b-988e-284b88b11920"},"userName":"sp5mcwx9lgg8x-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9lgg8x","active":true,"emails":[{"value":"sp5mcwx9lgg8x-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx9lgg8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx9lgg8x-ben.mail@example.com"}],"externalId":"sp5mcwx9lgg8x-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9lgg8x-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b269a608-1a9c-4d7b-9a53-ce1f7720b294","externalId":"sp5mcwx9lgg8x-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.016Z","lastModified":"2026-12-24T22:34:14.016Z","location":"http://127.0.0.1:43367/scim/v2/Users/b269a608-1a9c-4d7b-9a53-ce1f7720b294"},"userName":"sp5mcwx9lgg8x-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx9lgg8x","active":true,"emails":[{"value":"sp5mcwx9lgg8x-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"fcea5708-089b-453b-988e-284b88b11920"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"586fa9c2-9d99-4523-a6ab-d9d12f83e749","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.096Z","lastModified":"2026-12-24T22:34:14.096Z","location":"http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"fcea5708-089b-453b-988e-284b88b11920"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"586fa9c2-9d99-4523-a6ab-d9d12f83e749","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.096Z","lastModified":"2026-12-24T22:34:14.096Z","location":"http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"fcea5708-089b-453b-988e-284b88b11920"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"members":[{"value":"b269a608-1a9c-4d7b-9a53-ce1f7720b294"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"586fa9c2-9d99-4523-a6ab-d9d12f83e749","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.096Z","lastModified":"2026-12-24T22:34:14.153Z","location":"http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"fcea5708-089b-453b-988e-284b88b11920"},{"value":"b269a608-1a9c-4d7b-9a53-ce1f7720b294"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"586fa9c2-9d99-4523-a6ab-d9d12f83e749","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.096Z","lastModified":"2026-12-24T22:34:14.153Z","location":"http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"fcea5708-089b-453b-988e-284b88b11920"},{"value":"b269a608-1a9c-4d7b-9a53-ce1f7720b294"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"members":[{"value":"b269a608-1a9c-4d7b-9a53-ce1f7720b294"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"586fa9c2-9d99-4523-a6ab-d9d12f83e749","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.096Z","lastModified":"2026-12-24T22:34:14.200Z","location":"http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"fcea5708-089b-453b-988e-284b88b11920"},{"value":"b269a608-1a9c-4d7b-9a53-ce1f7720b294"},{"value":"b269a608-1a9c-4d7b-9a53-ce1f7720b294"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"586fa9c2-9d99-4523-a6ab-d9d12f83e749","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.096Z","lastModified":"2026-12-24T22:34:14.200Z","location":"http://127.0.0.1:43367/scim/v2/Groups/586fa9c2-9d99-4523-a6ab-d9d12f83e749"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"fcea5708-089b-453b-988e-284b88b11920"},{"value":"b269a608-1a9c-4d7b-9a53-ce1f7720b294"},{"value":"b269a608-1a9c-4d7b-9a53-ce1f7720b294"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyw4vkh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyw4vkh-ada.mail@example.com"}],"externalId":"sp5mcwxyw4vkh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyw4vkh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b013805e-af79-4cd5-b600-921b21a1231e","externalId":"sp5mcwxyw4vkh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.624Z","lastModified":"2026-12-24T22:34:13.624Z","location":"http://127.0.0.1:43367/scim/v2/Users/b013805e-af79-4cd5-b600-921b21a1231e"},"userName":"sp5mcwxyw4vkh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxyw4vkh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyw4vkh-ben.mail@example.com"}],"externalId":"sp5mcwxyw4vkh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyw4vkh-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5e82230-260f-4937-b7ee-ba7c4778159f","externalId":"sp5mcwxyw4vkh-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.633Z","lastModified":"2026-12-24T22:34:13.633Z","location":"http://127.0.0.1:43367/scim/v2/Users/e5e82230-260f-4937-b7ee-ba7c4778159f"},"userName":"sp5mcwxyw4vkh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"b013805e-af79-4cd5-b600-921b21a1231e"},{"value":"e5e82230-260f-4937-b7ee-ba7c4778159f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67f8722b-2000-49a9-a232-58a5f0acbaad","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.660Z","lastModified":"2026-12-24T22:34:13.660Z","location":"http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"b013805e-af79-4cd5-b600-921b21a1231e"},{"value":"e5e82230-260f-4937-b7ee-ba7c4778159f"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67f8722b-2000-49a9-a232-58a5f0acbaad","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.660Z","lastModified":"2026-12-24T22:34:13.660Z","location":"http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"b013805e-af79-4cd5-b600-921b21a1231e"},{"value":"e5e82230-260f-4937-b7ee-ba7c4778159f"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members"},{"op":"add","path":"members","value":[{"value":"e5e82230-260f-4937-b7ee-ba7c4778159f"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67f8722b-2000-49a9-a232-58a5f0acbaad","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.660Z","lastModified":"2026-12-24T22:34:13.674Z","location":"http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"e5e82230-260f-4937-b7ee-ba7c4778159f"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67f8722b-2000-49a9-a232-58a5f0acbaad","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.660Z","lastModified":"2026-12-24T22:34:13.674Z","location":"http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"e5e82230-260f-4937-b7ee-ba7c4778159f"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67f8722b-2000-49a9-a232-58a5f0acbaad","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.660Z","lastModified":"2026-12-24T22:34:13.700Z","location":"http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad"},"displayName":"sp5mcwxyw4vkh-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67f8722b-2000-49a9-a232-58a5f0acbaad","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.660Z","lastModified":"2026-12-24T22:34:13.700Z","location":"http://127.0.0.1:43367/scim/v2/Groups/67f8722b-2000-49a9-a232-58a5f0acbaad"},"displayName":"sp5mcwxyw4vkh-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1pau5-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5ef2e765-0b7e-4104-a210-8340d1c40fc7","meta":{"resourceType":"Group","created":"2026-12-24T22:35:17.444Z","lastModified":"2026-12-24T22:35:17.444Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5ef2e765-0b7e-4104-a210-8340d1c40fc7"},"displayName":"sp5mcwxo1pau5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:43367/scim/v2/Groups/5ef2e765-0b7e-4104-a210-8340d1c40fc7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5ef2e765-0b7e-4104-a210-8340d1c40fc7","meta":{"resourceType":"Group","created":"2026-12-24T22:35:17.444Z","lastModified":"2026-12-24T22:35:17.444Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5ef2e765-0b7e-4104-a210-8340d1c40fc7"},"displayName":"sp5mcwxo1pau5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"displayName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:43367/scim/v2/Groups/5ef2e765-0b7e-4104-a210-8340d1c40fc7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''displayName'' is missing for ''remove'' op of operation 1 in PatchOp
      request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:43367/scim/v2/Groups/5ef2e765-0b7e-4104-a210-8340d1c40fc7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5ef2e765-0b7e-4104-a210-8340d1c40fc7","meta":{"resourceType":"Group","created":"2026-12-24T22:35:17.444Z","lastModified":"2026-12-24T22:35:17.444Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5ef2e765-0b7e-4104-a210-8340d1c40fc7"},"displayName":"sp5mcwxo1pau5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6c5bz","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6c5bz-ada.mail@example.com"}],"externalId":"sp5mcwxq6c5bz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6c5bz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69d57ae8-8bde-4f4d-9698-abd69be4db5b","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.436Z","lastModified":"2026-12-24T22:34:13.436Z","location":"http://127.0.0.1:43367/scim/v2/Users/69d57ae8-8bde-4f4d-9698-abd69be4db5b"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"69d57ae8-8bde-4f4d-9698-abd69be4db5b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.460Z","lastModified":"2026-12-24T22:34:13.460Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"69d57ae8-8bde-4f4d-9698-abd69be4db5b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:43367/scim/v2/Groups/5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.460Z","lastModified":"2026-12-24T22:34:13.460Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"69d57ae8-8bde-4f4d-9698-abd69be4db5b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"69d57ae8-8bde-4f4d-9698-abd69be4db5b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7132e254-9d9d-4508-ad17-888a58e614d2","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.488Z","lastModified":"2026-12-24T22:34:13.488Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7132e254-9d9d-4508-ad17-888a58e614d2"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"69d57ae8-8bde-4f4d-9698-abd69be4db5b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:43367/scim/v2/Groups/7132e254-9d9d-4508-ad17-888a58e614d2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7132e254-9d9d-4508-ad17-888a58e614d2","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.488Z","lastModified":"2026-12-24T22:34:13.488Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7132e254-9d9d-4508-ad17-888a58e614d2"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"69d57ae8-8bde-4f4d-9698-abd69be4db5b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"69d57ae8-8bde-4f4d-9698-abd69be4db5b\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:43367/scim/v2/Groups/5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.460Z","lastModified":"2026-12-24T22:34:13.501Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403"},"displayName":"sp5mcwxq6c5bz-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:43367/scim/v2/Groups/5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.460Z","lastModified":"2026-12-24T22:34:13.501Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5e0a9ae1-2a0b-40cd-8d25-d2fe8c3a5403"},"displayName":"sp5mcwxq6c5bz-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:43367/scim/v2/Groups/7132e254-9d9d-4508-ad17-888a58e614d2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7132e254-9d9d-4508-ad17-888a58e614d2","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.488Z","lastModified":"2026-12-24T22:34:13.488Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7132e254-9d9d-4508-ad17-888a58e614d2"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"69d57ae8-8bde-4f4d-9698-abd69be4db5b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:43367/scim/v2/Users/69d57ae8-8bde-4f4d-9698-abd69be4db5b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69d57ae8-8bde-4f4d-9698-abd69be4db5b","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.436Z","lastModified":"2026-12-24T22:34:13.436Z","location":"http://127.0.0.1:43367/scim/v2/Users/69d57ae8-8bde-4f4d-9698-abd69be4db5b"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1q849f","emails":[{"primary":true,"type":"work","value":"sp5mcwx1q849f-ada.mail@example.com"}],"externalId":"sp5mcwx1q849f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1q849f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c429e04-9156-4625-8334-77019d4099aa","externalId":"sp5mcwx1q849f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.911Z","lastModified":"2026-12-24T22:34:16.911Z","location":"http://127.0.0.1:43367/scim/v2/Users/4c429e04-9156-4625-8334-77019d4099aa"},"userName":"sp5mcwx1q849f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1q849f","active":true,"emails":[{"value":"sp5mcwx1q849f-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx1q849f","emails":[{"primary":true,"type":"work","value":"sp5mcwx1q849f-ben.mail@example.com"}],"externalId":"sp5mcwx1q849f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1q849f-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd4c3122-4999-4931-b20f-648144b68d59","externalId":"sp5mcwx1q849f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.916Z","lastModified":"2026-12-24T22:34:16.916Z","location":"http://127.0.0.1:43367/scim/v2/Users/bd4c3122-4999-4931-b20f-648144b68d59"},"userName":"sp5mcwx1q849f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1q849f","active":true,"emails":[{"value":"sp5mcwx1q849f-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1q849f-ops","members":[{"value":"4c429e04-9156-4625-8334-77019d4099aa"},{"value":"bd4c3122-4999-4931-b20f-648144b68d59"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"786257bf-57bf-4a41-9b03-88d4ed5cd2ad","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.942Z","lastModified":"2026-12-24T22:34:16.942Z","location":"http://127.0.0.1:43367/scim/v2/Groups/786257bf-57bf-4a41-9b03-88d4ed5cd2ad"},"displayName":"sp5mcwx1q849f-ops","members":[{"value":"4c429e04-9156-4625-8334-77019d4099aa"},{"value":"bd4c3122-4999-4931-b20f-648144b68d59"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:43367/scim/v2/Groups/786257bf-57bf-4a41-9b03-88d4ed5cd2ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"786257bf-57bf-4a41-9b03-88d4ed5cd2ad","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.942Z","lastModified":"2026-12-24T22:34:16.942Z","location":"http://127.0.0.1:43367/scim/v2/Groups/786257bf-57bf-4a41-9b03-88d4ed5cd2ad"},"displayName":"sp5mcwx1q849f-ops","members":[{"value":"4c429e04-9156-4625-8334-77019d4099aa"},{"value":"bd4c3122-4999-4931-b20f-648144b68d59"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"4c429e04-9156-4625-8334-77019d4099aa\" or value eq \"bd4c3122-4999-4931-b20f-648144b68d59\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:43367/scim/v2/Groups/786257bf-57bf-4a41-9b03-88d4ed5cd2ad
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"786257bf-57bf-4a41-9b03-88d4ed5cd2ad","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.942Z","lastModified":"2026-12-24T22:34:16.968Z","location":"http://127.0.0.1:43367/scim/v2/Groups/786257bf-57bf-4a41-9b03-88d4ed5cd2ad"},"displayName":"sp5mcwx1q849f-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:43367/scim/v2/Groups/786257bf-57bf-4a41-9b03-88d4ed5cd2ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"786257bf-57bf-4a41-9b03-88d4ed5cd2ad","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.942Z","lastModified":"2026-12-24T22:34:16.968Z","location":"http://127.0.0.1:43367/scim/v2/Groups/786257bf-57bf-4a41-9b03-88d4ed5cd2ad"},"displayName":"sp5mcwx1q849f-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx187f9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx187f9b-ada.mail@example.com"}],"externalId":"sp5mcwx187f9b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx187f9b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a472621-521e-4933-b4c5-a7b1da1a509b","externalId":"sp5mcwx187f9b-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.498Z","lastModified":"2026-12-24T22:34:39.498Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a472621-521e-4933-b4c5-a7b1da1a509b"},"userName":"sp5mcwx187f9b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx187f9b","active":true,"emails":[{"value":"sp5mcwx187f9b-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx187f9b-ops","members":[{"value":"5a472621-521e-4933-b4c5-a7b1da1a509b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f90f3d44-9bf3-4138-b401-599b68bde8d0","meta":{"resourceType":"Group","created":"2026-12-24T22:34:39.552Z","lastModified":"2026-12-24T22:34:39.552Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f90f3d44-9bf3-4138-b401-599b68bde8d0"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"5a472621-521e-4933-b4c5-a7b1da1a509b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:43367/scim/v2/Groups/f90f3d44-9bf3-4138-b401-599b68bde8d0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f90f3d44-9bf3-4138-b401-599b68bde8d0","meta":{"resourceType":"Group","created":"2026-12-24T22:34:39.552Z","lastModified":"2026-12-24T22:34:39.552Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f90f3d44-9bf3-4138-b401-599b68bde8d0"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"5a472621-521e-4933-b4c5-a7b1da1a509b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"2beb8af6-f0fe-4000-8000-39bd2ad4dd1d\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:43367/scim/v2/Groups/f90f3d44-9bf3-4138-b401-599b68bde8d0
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:43367/scim/v2/Groups/f90f3d44-9bf3-4138-b401-599b68bde8d0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f90f3d44-9bf3-4138-b401-599b68bde8d0","meta":{"resourceType":"Group","created":"2026-12-24T22:34:39.552Z","lastModified":"2026-12-24T22:34:39.614Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f90f3d44-9bf3-4138-b401-599b68bde8d0"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"5a472621-521e-4933-b4c5-a7b1da1a509b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxak6kuj","emails":[{"primary":true,"type":"work","value":"sp5mcwxak6kuj-ada.mail@example.com"}],"externalId":"sp5mcwxak6kuj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxak6kuj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"025f2f3f-ad03-4b2b-8451-fe784fa3ca0d","externalId":"sp5mcwxak6kuj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.190Z","lastModified":"2026-12-24T22:34:54.190Z","location":"http://127.0.0.1:43367/scim/v2/Users/025f2f3f-ad03-4b2b-8451-fe784fa3ca0d"},"userName":"sp5mcwxak6kuj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxak6kuj","active":true,"emails":[{"value":"sp5mcwxak6kuj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxak6kuj-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e7c08abc-3556-4709-806c-d69cacadec1d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:54.209Z","lastModified":"2026-12-24T22:34:54.209Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e7c08abc-3556-4709-806c-d69cacadec1d"},"displayName":"sp5mcwxak6kuj-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"025f2f3f-ad03-4b2b-8451-fe784fa3ca0d\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:43367/scim/v2/Groups/e7c08abc-3556-4709-806c-d69cacadec1d
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0phoud","emails":[{"primary":true,"type":"work","value":"sp5mcwx0phoud-ada.mail@example.com"}],"externalId":"sp5mcwx0phoud-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0phoud-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"576b2f54-1371-4fcb-9c5f-2dd76c84800a","externalId":"sp5mcwx0phoud-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.668Z","lastModified":"2026-12-24T22:34:17.668Z","location":"http://127.0.0.1:43367/scim/v2/Users/576b2f54-1371-4fcb-9c5f-2dd76c84800a"},"userName":"sp5mcwx0phoud-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0phoud","active":true,"emails":[{"value":"sp5mcwx0phoud-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx0phoud","emails":[{"primary":true,"type":"work","value":"sp5mcwx0phoud-ben.mail@example.com"}],"externalId":"sp5mcwx0phoud-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0phoud-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1463acf8-0e15-4411-ac7c-d6aae9195300","externalId":"sp5mcwx0phoud-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.680Z","lastModified":"2026-12-24T22:34:17.680Z","location":"http://127.0.0.1:43367/scim/v2/Users/1463acf8-0e15-4411-ac7c-d6aae9195300"},"userName":"sp5mcwx0phoud-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx0phoud","active":true,"emails":[{"value":"sp5mcwx0phoud-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0phoud-ops","members":[{"value":"576b2f54-1371-4fcb-9c5f-2dd76c84800a"},{"value":"1463acf8-0e15-4411-ac7c-d6aae9195300"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ba02410-cbf3-460b-b7ab-8ea91372e1c0","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.704Z","lastModified":"2026-12-24T22:34:17.704Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1ba02410-cbf3-460b-b7ab-8ea91372e1c0"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"576b2f54-1371-4fcb-9c5f-2dd76c84800a"},{"value":"1463acf8-0e15-4411-ac7c-d6aae9195300"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:43367/scim/v2/Groups/1ba02410-cbf3-460b-b7ab-8ea91372e1c0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ba02410-cbf3-460b-b7ab-8ea91372e1c0","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.704Z","lastModified":"2026-12-24T22:34:17.704Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1ba02410-cbf3-460b-b7ab-8ea91372e1c0"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"576b2f54-1371-4fcb-9c5f-2dd76c84800a"},{"value":"1463acf8-0e15-4411-ac7c-d6aae9195300"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"576b2f54-1371-4fcb-9c5f-2dd76c84800a\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:43367/scim/v2/Groups/1ba02410-cbf3-460b-b7ab-8ea91372e1c0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ba02410-cbf3-460b-b7ab-8ea91372e1c0","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.704Z","lastModified":"2026-12-24T22:34:17.725Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1ba02410-cbf3-460b-b7ab-8ea91372e1c0"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"1463acf8-0e15-4411-ac7c-d6aae9195300"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:43367/scim/v2/Groups/1ba02410-cbf3-460b-b7ab-8ea91372e1c0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ba02410-cbf3-460b-b7ab-8ea91372e1c0","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.704Z","lastModified":"2026-12-24T22:34:17.725Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1ba02410-cbf3-460b-b7ab-8ea91372e1c0"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"1463acf8-0e15-4411-ac7c-d6aae9195300"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9wlsgy","emails":[{"primary":true,"type":"work","value":"sp5mcwx9wlsgy-ada.mail@example.com"}],"externalId":"sp5mcwx9wlsgy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9wlsgy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f0c6cfd-a8d6-49e1-8d1e-9d3b5ca1e2c9","externalId":"sp5mcwx9wlsgy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.013Z","lastModified":"2026-12-24T22:34:25.013Z","location":"http://127.0.0.1:43367/scim/v2/Users/1f0c6cfd-a8d6-49e1-8d1e-9d3b5ca1e2c9"},"userName":"sp5mcwx9wlsgy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9wlsgy","active":true,"emails":[{"value":"sp5mcwx9wlsgy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"1f0c6cfd-a8d6-49e1-8d1e-9d3b5ca1e2c9"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"38f4a0b2-df83-43ab-be3f-c85fa43b7692","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.061Z","lastModified":"2026-12-24T22:34:25.061Z","location":"http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692"},"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"1f0c6cfd-a8d6-49e1-8d1e-9d3b5ca1e2c9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"38f4a0b2-df83-43ab-be3f-c85fa43b7692","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.061Z","lastModified":"2026-12-24T22:34:25.061Z","location":"http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692"},"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"1f0c6cfd-a8d6-49e1-8d1e-9d3b5ca1e2c9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwx9wlsgy-support"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"38f4a0b2-df83-43ab-be3f-c85fa43b7692","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.061Z","lastModified":"2026-12-24T22:34:25.088Z","location":"http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692"},"displayName":"sp5mcwx9wlsgy-support","members":[{"value":"1f0c6cfd-a8d6-49e1-8d1e-9d3b5ca1e2c9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"38f4a0b2-df83-43ab-be3f-c85fa43b7692","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.061Z","lastModified":"2026-12-24T22:34:25.088Z","location":"http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692"},"displayName":"sp5mcwx9wlsgy-support","members":[{"value":"1f0c6cfd-a8d6-49e1-8d1e-9d3b5ca1e2c9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"displayName":"sp5mcwx9wlsgy-service"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"38f4a0b2-df83-43ab-be3f-c85fa43b7692","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.061Z","lastModified":"2026-12-24T22:34:25.125Z","location":"http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692"},"displayName":"sp5mcwx9wlsgy-service","members":[{"value":"1f0c6cfd-a8d6-49e1-8d1e-9d3b5ca1e2c9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"38f4a0b2-df83-43ab-be3f-c85fa43b7692","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.061Z","lastModified":"2026-12-24T22:34:25.125Z","location":"http://127.0.0.1:43367/scim/v2/Groups/38f4a0b2-df83-43ab-be3f-c85fa43b7692"},"displayName":"sp5mcwx9wlsgy-service","members":[{"value":"1f0c6cfd-a8d6-49e1-8d1e-9d3b5ca1e2c9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-ada.mail@example.com"}],"externalId":"sp5mcwxuzujpj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c0983b8-faf4-4522-856c-aeb9ea5bd91f","externalId":"sp5mcwxuzujpj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.757Z","lastModified":"2026-12-24T22:34:13.757Z","location":"http://127.0.0.1:43367/scim/v2/Users/7c0983b8-faf4-4522-856c-aeb9ea5bd91f"},"userName":"sp5mcwxuzujpj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-ben.mail@example.com"}],"externalId":"sp5mcwxuzujpj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f890b758-02e5-48ae-aba3-3f7245390936","externalId":"sp5mcwxuzujpj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.769Z","lastModified":"2026-12-24T22:34:13.769Z","location":"http://127.0.0.1:43367/scim/v2/Users/f890b758-02e5-48ae-aba3-3f7245390936"},"userName":"sp5mcwxuzujpj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-cy.mail@example.com"}],"externalId":"sp5mcwxuzujpj-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99447eaf-50da-40e9-8de2-aceeee67c9a0","externalId":"sp5mcwxuzujpj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.784Z","lastModified":"2026-12-24T22:34:13.784Z","location":"http://127.0.0.1:43367/scim/v2/Users/99447eaf-50da-40e9-8de2-aceeee67c9a0"},"userName":"sp5mcwxuzujpj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"7c0983b8-faf4-4522-856c-aeb9ea5bd91f"},{"value":"f890b758-02e5-48ae-aba3-3f7245390936"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"78055278-7912-4f46-812d-888d5e9aeb7f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.823Z","lastModified":"2026-12-24T22:34:13.823Z","location":"http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"7c0983b8-faf4-4522-856c-aeb9ea5bd91f"},{"value":"f890b758-02e5-48ae-aba3-3f7245390936"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"78055278-7912-4f46-812d-888d5e9aeb7f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.823Z","lastModified":"2026-12-24T22:34:13.823Z","location":"http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"7c0983b8-faf4-4522-856c-aeb9ea5bd91f"},{"value":"f890b758-02e5-48ae-aba3-3f7245390936"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members","value":[{"value":"f890b758-02e5-48ae-aba3-3f7245390936"},{"value":"99447eaf-50da-40e9-8de2-aceeee67c9a0"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"78055278-7912-4f46-812d-888d5e9aeb7f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.823Z","lastModified":"2026-12-24T22:34:13.852Z","location":"http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"f890b758-02e5-48ae-aba3-3f7245390936"},{"value":"99447eaf-50da-40e9-8de2-aceeee67c9a0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"78055278-7912-4f46-812d-888d5e9aeb7f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.823Z","lastModified":"2026-12-24T22:34:13.852Z","location":"http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"f890b758-02e5-48ae-aba3-3f7245390936"},{"value":"99447eaf-50da-40e9-8de2-aceeee67c9a0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members","value":[]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"78055278-7912-4f46-812d-888d5e9aeb7f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.823Z","lastModified":"2026-12-24T22:34:13.915Z","location":"http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f"},"displayName":"sp5mcwxuzujpj-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"78055278-7912-4f46-812d-888d5e9aeb7f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:13.823Z","lastModified":"2026-12-24T22:34:13.915Z","location":"http://127.0.0.1:43367/scim/v2/Groups/78055278-7912-4f46-812d-888d5e9aeb7f"},"displayName":"sp5mcwxuzujpj-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx7qvz2","emails":[{"primary":true,"type":"work","value":"sp5mcwxx7qvz2-ada.mail@example.com"}],"externalId":"sp5mcwxx7qvz2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx7qvz2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5c2ab0c-3ed8-461f-af20-85bd400d4885","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.981Z","lastModified":"2026-12-24T22:34:32.981Z","location":"http://127.0.0.1:43367/scim/v2/Users/d5c2ab0c-3ed8-461f-af20-85bd400d4885"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"d5c2ab0c-3ed8-461f-af20-85bd400d4885"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7ed01a39-24e4-496f-8161-1f2043776aab","meta":{"resourceType":"Group","created":"2026-12-24T22:34:33.021Z","lastModified":"2026-12-24T22:34:33.021Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7ed01a39-24e4-496f-8161-1f2043776aab"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"d5c2ab0c-3ed8-461f-af20-85bd400d4885"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:43367/scim/v2/Groups/7ed01a39-24e4-496f-8161-1f2043776aab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7ed01a39-24e4-496f-8161-1f2043776aab","meta":{"resourceType":"Group","created":"2026-12-24T22:34:33.021Z","lastModified":"2026-12-24T22:34:33.021Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7ed01a39-24e4-496f-8161-1f2043776aab"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"d5c2ab0c-3ed8-461f-af20-85bd400d4885"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxx7qvz2"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:43367/scim/v2/Users/d5c2ab0c-3ed8-461f-af20-85bd400d4885
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5c2ab0c-3ed8-461f-af20-85bd400d4885","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.981Z","lastModified":"2026-12-24T22:34:33.094Z","location":"http://127.0.0.1:43367/scim/v2/Users/d5c2ab0c-3ed8-461f-af20-85bd400d4885"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:43367/scim/v2/Groups/7ed01a39-24e4-496f-8161-1f2043776aab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7ed01a39-24e4-496f-8161-1f2043776aab","meta":{"resourceType":"Group","created":"2026-12-24T22:34:33.021Z","lastModified":"2026-12-24T22:34:33.021Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7ed01a39-24e4-496f-8161-1f2043776aab"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"d5c2ab0c-3ed8-461f-af20-85bd400d4885"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
