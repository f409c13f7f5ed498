---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt62q6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxt62q6p-ada.mail@example.com"}],"externalId":"sp5mcwxt62q6p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt62q6p-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.password-never-returned
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"076c1246-4028-4b6f-bab5-ec2507309bf1","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.069Z","lastModified":"2026-12-24T22:34:13.069Z","location":"http://127.0.0.1:43367/scim/v2/Users/076c1246-4028-4b6f-bab5-ec2507309bf1"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.password-never-returned
    url: http://127.0.0.1:43367/scim/v2/Users/076c1246-4028-4b6f-bab5-ec2507309bf1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"076c1246-4028-4b6f-bab5-ec2507309bf1","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.069Z","lastModified":"2026-12-24T22:34:13.069Z","location":"http://127.0.0.1:43367/scim/v2/Users/076c1246-4028-4b6f-bab5-ec2507309bf1"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.password-never-returned
    url: http://127.0.0.1:43367/scim/v2/Users/076c1246-4028-4b6f-bab5-ec2507309bf1?attributes=password
    method: GET
  response:
    body: '{"id":"076c1246-4028-4b6f-bab5-ec2507309bf1"}'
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
      - rfc.response.password-never-returned
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt62q6p-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"076c1246-4028-4b6f-bab5-ec2507309bf1","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.069Z","lastModified":"2026-12-24T22:34:13.069Z","location":"http://127.0.0.1:43367/scim/v2/Users/076c1246-4028-4b6f-bab5-ec2507309bf1"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt62q6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxt62q6p-ada.mail@example.com"}],"externalId":"sp5mcwxt62q6p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt62q6p-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.password-never-returned
    url: http://127.0.0.1:43367/scim/v2/Users/076c1246-4028-4b6f-bab5-ec2507309bf1
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"076c1246-4028-4b6f-bab5-ec2507309bf1","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.069Z","lastModified":"2026-12-24T22:34:13.136Z","location":"http://127.0.0.1:43367/scim/v2/Users/076c1246-4028-4b6f-bab5-ec2507309bf1"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxt62q6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxt62q6p-twin.mail@example.com"}],"externalId":"sp5mcwxt62q6p-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt62q6p-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.password-never-returned
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrjfjlg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrjfjlg-ada.mail@example.com"}],"externalId":"sp5mcwxrjfjlg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrjfjlg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.user-schema
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dace8665-ca1b-4d74-9049-38e79fd983fd","externalId":"sp5mcwxrjfjlg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.333Z","lastModified":"2026-12-24T22:34:55.333Z","location":"http://127.0.0.1:43367/scim/v2/Users/dace8665-ca1b-4d74-9049-38e79fd983fd"},"userName":"sp5mcwxrjfjlg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrjfjlg","active":true,"emails":[{"value":"sp5mcwxrjfjlg-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2mgo2g","emails":[{"primary":true,"type":"work","value":"sp5mcwx2mgo2g-ada.mail@example.com"}],"externalId":"sp5mcwx2mgo2g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2mgo2g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.active
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"df70eeb4-831b-4470-aa72-d53b7b249e8c","externalId":"sp5mcwx2mgo2g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.522Z","lastModified":"2026-12-24T22:34:54.522Z","location":"http://127.0.0.1:43367/scim/v2/Users/df70eeb4-831b-4470-aa72-d53b7b249e8c"},"userName":"sp5mcwx2mgo2g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2mgo2g","active":true,"emails":[{"value":"sp5mcwx2mgo2g-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.active
    url: http://127.0.0.1:43367/scim/v2/Users/df70eeb4-831b-4470-aa72-d53b7b249e8c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"df70eeb4-831b-4470-aa72-d53b7b249e8c","externalId":"sp5mcwx2mgo2g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.522Z","lastModified":"2026-12-24T22:34:54.522Z","location":"http://127.0.0.1:43367/scim/v2/Users/df70eeb4-831b-4470-aa72-d53b7b249e8c"},"userName":"sp5mcwx2mgo2g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2mgo2g","active":true,"emails":[{"value":"sp5mcwx2mgo2g-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"countess ada sp5mcwxvny1ry","emails":[{"primary":true,"type":"work","value":"sp5mcwxvny1ry-ada.mail@example.com"}],"externalId":"sp5mcwxvny1ry-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvny1ry-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.display-name
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6f7a0c0-b625-45fb-abce-a9f547e92a68","externalId":"sp5mcwxvny1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.964Z","lastModified":"2026-12-24T22:34:44.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/b6f7a0c0-b625-45fb-abce-a9f547e92a68"},"userName":"sp5mcwxvny1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      ada sp5mcwxvny1ry","active":true,"emails":[{"value":"sp5mcwxvny1ry-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.display-name
    url: http://127.0.0.1:43367/scim/v2/Users/b6f7a0c0-b625-45fb-abce-a9f547e92a68
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6f7a0c0-b625-45fb-abce-a9f547e92a68","externalId":"sp5mcwxvny1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.964Z","lastModified":"2026-12-24T22:34:44.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/b6f7a0c0-b625-45fb-abce-a9f547e92a68"},"userName":"sp5mcwxvny1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      ada sp5mcwxvny1ry","active":true,"emails":[{"value":"sp5mcwxvny1ry-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzxo88d","emails":[{"primary":true,"type":"work","value":"sp5mcwxzxo88d-ada.mail@example.com"}],"externalId":"sp5mcwxzxo88d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzxo88d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.formatted-name
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85a34d60-7142-444c-87da-9242baf38b76","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.397Z","lastModified":"2026-12-24T22:34:26.397Z","location":"http://127.0.0.1:43367/scim/v2/Users/85a34d60-7142-444c-87da-9242baf38b76"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzxo88d","emails":[{"primary":true,"type":"work","value":"sp5mcwxzxo88d-ada.mail@example.com"}],"externalId":"sp5mcwxzxo88d-ada-ext","name":{"familyName":"quill","formatted":"ada
      quill","givenName":"ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzxo88d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.formatted-name
    url: http://127.0.0.1:43367/scim/v2/Users/85a34d60-7142-444c-87da-9242baf38b76
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85a34d60-7142-444c-87da-9242baf38b76","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.397Z","lastModified":"2026-12-24T22:34:26.478Z","location":"http://127.0.0.1:43367/scim/v2/Users/85a34d60-7142-444c-87da-9242baf38b76"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
      quill","familyName":"quill","givenName":"ada"},"displayName":"Ada Quill sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada lovelace sp5mcwxzxo88d","emails":[{"primary":true,"type":"work","value":"sp5mcwxzxo88d-ada.mail@example.com"}],"externalId":"sp5mcwxzxo88d-ada-ext","name":{"familyName":"lovelace","formatted":"ada
      lovelace","givenName":"ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzxo88d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.formatted-name
    url: http://127.0.0.1:43367/scim/v2/Users/85a34d60-7142-444c-87da-9242baf38b76
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85a34d60-7142-444c-87da-9242baf38b76","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.397Z","lastModified":"2026-12-24T22:34:26.512Z","location":"http://127.0.0.1:43367/scim/v2/Users/85a34d60-7142-444c-87da-9242baf38b76"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
      lovelace","familyName":"lovelace","givenName":"ada"},"displayName":"ada lovelace
      sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.formatted-name
    url: http://127.0.0.1:43367/scim/v2/Users/85a34d60-7142-444c-87da-9242baf38b76
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85a34d60-7142-444c-87da-9242baf38b76","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.397Z","lastModified":"2026-12-24T22:34:26.512Z","location":"http://127.0.0.1:43367/scim/v2/Users/85a34d60-7142-444c-87da-9242baf38b76"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
      lovelace","familyName":"lovelace","givenName":"ada"},"displayName":"ada lovelace
      sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3hbxsw","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hbxsw-ada.mail@example.com"}],"externalId":"sp5mcwx3hbxsw-ada-ext","name":{"familyName":"Quill","givenName":"Ada","honorificPrefix":"dr.","honorificSuffix":"jr.","middleName":"byron"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hbxsw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.further-name-parts
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64acd5de-1c63-47e6-85f4-dc2d7af8d516","externalId":"sp5mcwx3hbxsw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.264Z","lastModified":"2026-12-24T22:34:45.264Z","location":"http://127.0.0.1:43367/scim/v2/Users/64acd5de-1c63-47e6-85f4-dc2d7af8d516"},"userName":"sp5mcwx3hbxsw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron","honorificPrefix":"dr.","honorificSuffix":"jr."},"displayName":"Ada
      Quill sp5mcwx3hbxsw","active":true,"emails":[{"value":"sp5mcwx3hbxsw-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.further-name-parts
    url: http://127.0.0.1:43367/scim/v2/Users/64acd5de-1c63-47e6-85f4-dc2d7af8d516
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64acd5de-1c63-47e6-85f4-dc2d7af8d516","externalId":"sp5mcwx3hbxsw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.264Z","lastModified":"2026-12-24T22:34:45.264Z","location":"http://127.0.0.1:43367/scim/v2/Users/64acd5de-1c63-47e6-85f4-dc2d7af8d516"},"userName":"sp5mcwx3hbxsw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron","honorificPrefix":"dr.","honorificSuffix":"jr."},"displayName":"Ada
      Quill sp5mcwx3hbxsw","active":true,"emails":[{"value":"sp5mcwx3hbxsw-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxzm4sqp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzm4sqp-ada.mail@example.com"}],"externalId":"sp5mcwxzm4sqp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzm4sqp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.inactive
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"edc7ecc6-5adb-46c2-954e-385f7e85fcd0","externalId":"sp5mcwxzm4sqp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.130Z","lastModified":"2026-12-24T22:34:19.130Z","location":"http://127.0.0.1:43367/scim/v2/Users/edc7ecc6-5adb-46c2-954e-385f7e85fcd0"},"userName":"sp5mcwxzm4sqp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzm4sqp","active":false,"emails":[{"value":"sp5mcwxzm4sqp-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.inactive
    url: http://127.0.0.1:43367/scim/v2/Users/edc7ecc6-5adb-46c2-954e-385f7e85fcd0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"edc7ecc6-5adb-46c2-954e-385f7e85fcd0","externalId":"sp5mcwxzm4sqp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.130Z","lastModified":"2026-12-24T22:34:19.130Z","location":"http://127.0.0.1:43367/scim/v2/Users/edc7ecc6-5adb-46c2-954e-385f7e85fcd0"},"userName":"sp5mcwxzm4sqp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzm4sqp","active":false,"emails":[{"value":"sp5mcwxzm4sqp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuxq4i1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuxq4i1-ada.mail@example.com"}],"externalId":"sp5mcwxuxq4i1-ada-ext","locale":"de-DE","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuxq4i1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.locale
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37b4c843-f6fd-48df-b9fb-1a0c5603fa0e","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.260Z","lastModified":"2026-12-24T22:34:36.260Z","location":"http://127.0.0.1:43367/scim/v2/Users/37b4c843-f6fd-48df-b9fb-1a0c5603fa0e"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxq4i1","locale":"de-DE","active":true,"emails":[{"value":"sp5mcwxuxq4i1-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.locale
    url: http://127.0.0.1:43367/scim/v2/Users/37b4c843-f6fd-48df-b9fb-1a0c5603fa0e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37b4c843-f6fd-48df-b9fb-1a0c5603fa0e","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.260Z","lastModified":"2026-12-24T22:34:36.260Z","location":"http://127.0.0.1:43367/scim/v2/Users/37b4c843-f6fd-48df-b9fb-1a0c5603fa0e"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxq4i1","locale":"de-DE","active":true,"emails":[{"value":"sp5mcwxuxq4i1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"mary ann van quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxf2dqvc-ada.mail@example.com"}],"externalId":"sp5mcwxf2dqvc-ada-ext","name":{"familyName":"van
      quill","givenName":"mary ann"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf2dqvc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.name
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4b509b6-6535-4e33-950a-616dc26c1a75","externalId":"sp5mcwxf2dqvc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.212Z","lastModified":"2026-12-24T22:34:45.212Z","location":"http://127.0.0.1:43367/scim/v2/Users/b4b509b6-6535-4e33-950a-616dc26c1a75"},"userName":"sp5mcwxf2dqvc-ada@example.com","name":{"familyName":"van
      quill","givenName":"mary ann"},"displayName":"mary ann van quill","active":true,"emails":[{"value":"sp5mcwxf2dqvc-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.name
    url: http://127.0.0.1:43367/scim/v2/Users/b4b509b6-6535-4e33-950a-616dc26c1a75
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4b509b6-6535-4e33-950a-616dc26c1a75","externalId":"sp5mcwxf2dqvc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.212Z","lastModified":"2026-12-24T22:34:45.212Z","location":"http://127.0.0.1:43367/scim/v2/Users/b4b509b6-6535-4e33-950a-616dc26c1a75"},"userName":"sp5mcwxf2dqvc-ada@example.com","name":{"familyName":"van
      quill","givenName":"mary ann"},"displayName":"mary ann van quill","active":true,"emails":[{"value":"sp5mcwxf2dqvc-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxeyg12q","emails":[{"primary":true,"type":"work","value":"sp5mcwxeyg12q-ada.mail@example.com"}],"externalId":"sp5mcwxeyg12q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeyg12q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.name-changes
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12612a22-1536-410b-b7b4-fd817debb99c","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.417Z","lastModified":"2026-12-24T22:34:36.417Z","location":"http://127.0.0.1:43367/scim/v2/Users/12612a22-1536-410b-b7b4-fd817debb99c"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeyg12q","active":true,"emails":[{"value":"sp5mcwxeyg12q-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxeyg12q","emails":[{"primary":true,"type":"work","value":"sp5mcwxeyg12q-ada.mail@example.com"}],"externalId":"sp5mcwxeyg12q-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeyg12q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.name-changes
    url: http://127.0.0.1:43367/scim/v2/Users/12612a22-1536-410b-b7b4-fd817debb99c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12612a22-1536-410b-b7b4-fd817debb99c","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.417Z","lastModified":"2026-12-24T22:34:36.479Z","location":"http://127.0.0.1:43367/scim/v2/Users/12612a22-1536-410b-b7b4-fd817debb99c"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeyg12q","active":true,"emails":[{"value":"sp5mcwxeyg12q-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.name-changes
    url: http://127.0.0.1:43367/scim/v2/Users/12612a22-1536-410b-b7b4-fd817debb99c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12612a22-1536-410b-b7b4-fd817debb99c","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.417Z","lastModified":"2026-12-24T22:34:36.479Z","location":"http://127.0.0.1:43367/scim/v2/Users/12612a22-1536-410b-b7b4-fd817debb99c"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeyg12q","active":true,"emails":[{"value":"sp5mcwxeyg12q-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtlxml1","emails":[{"primary":true,"type":"work","value":"sp5mcwxtlxml1-ada.mail@example.com"}],"externalId":"sp5mcwxtlxml1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"nickName":"addie","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtlxml1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.nick-name
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"54388cfc-e4cf-47e1-8e92-8f95a8be2f43","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.013Z","lastModified":"2026-12-24T22:34:45.013Z","location":"http://127.0.0.1:43367/scim/v2/Users/54388cfc-e4cf-47e1-8e92-8f95a8be2f43"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlxml1","nickName":"addie","active":true,"emails":[{"value":"sp5mcwxtlxml1-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.nick-name
    url: http://127.0.0.1:43367/scim/v2/Users/54388cfc-e4cf-47e1-8e92-8f95a8be2f43
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"54388cfc-e4cf-47e1-8e92-8f95a8be2f43","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.013Z","lastModified":"2026-12-24T22:34:45.013Z","location":"http://127.0.0.1:43367/scim/v2/Users/54388cfc-e4cf-47e1-8e92-8f95a8be2f43"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlxml1","nickName":"addie","active":true,"emails":[{"value":"sp5mcwxtlxml1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7jajhy","emails":[{"primary":true,"type":"work","value":"sp5mcwx7jajhy-ada.mail@example.com"}],"externalId":"sp5mcwx7jajhy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"fr-FR","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7jajhy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.preferred-language
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2d1f5fe7-4268-4109-a73f-608919eb7bb5","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.192Z","lastModified":"2026-12-24T22:34:36.192Z","location":"http://127.0.0.1:43367/scim/v2/Users/2d1f5fe7-4268-4109-a73f-608919eb7bb5"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jajhy","preferredLanguage":"fr-FR","active":true,"emails":[{"value":"sp5mcwx7jajhy-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.preferred-language
    url: http://127.0.0.1:43367/scim/v2/Users/2d1f5fe7-4268-4109-a73f-608919eb7bb5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2d1f5fe7-4268-4109-a73f-608919eb7bb5","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.192Z","lastModified":"2026-12-24T22:34:36.192Z","location":"http://127.0.0.1:43367/scim/v2/Users/2d1f5fe7-4268-4109-a73f-608919eb7bb5"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jajhy","preferredLanguage":"fr-FR","active":true,"emails":[{"value":"sp5mcwx7jajhy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt4vsi4","emails":[{"primary":true,"type":"work","value":"sp5mcwxt4vsi4-ada.mail@example.com"}],"externalId":"sp5mcwxt4vsi4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"profileUrl":"https://example.com/People/AdaQuill","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt4vsi4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.profile-url
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"556ee3cf-06ed-4ec6-a234-e8f181167cdb","externalId":"sp5mcwxt4vsi4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.111Z","lastModified":"2026-12-24T22:34:45.111Z","location":"http://127.0.0.1:43367/scim/v2/Users/556ee3cf-06ed-4ec6-a234-e8f181167cdb"},"userName":"sp5mcwxt4vsi4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt4vsi4","profileUrl":"https://example.com/People/AdaQuill","active":true,"emails":[{"value":"sp5mcwxt4vsi4-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.profile-url
    url: http://127.0.0.1:43367/scim/v2/Users/556ee3cf-06ed-4ec6-a234-e8f181167cdb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"556ee3cf-06ed-4ec6-a234-e8f181167cdb","externalId":"sp5mcwxt4vsi4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.111Z","lastModified":"2026-12-24T22:34:45.111Z","location":"http://127.0.0.1:43367/scim/v2/Users/556ee3cf-06ed-4ec6-a234-e8f181167cdb"},"userName":"sp5mcwxt4vsi4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt4vsi4","profileUrl":"https://example.com/People/AdaQuill","active":true,"emails":[{"value":"sp5mcwxt4vsi4-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0hqnis","emails":[{"primary":true,"type":"work","value":"sp5mcwx0hqnis-ada.mail@example.com"}],"externalId":"sp5mcwx0hqnis-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"timezone":"Europe/Berlin","userName":"sp5mcwx0hqnis-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.timezone
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0fac3263-e1cf-4dbd-b626-3bb7dba9746e","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.301Z","lastModified":"2026-12-24T22:34:36.301Z","location":"http://127.0.0.1:43367/scim/v2/Users/0fac3263-e1cf-4dbd-b626-3bb7dba9746e"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0hqnis","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwx0hqnis-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.timezone
    url: http://127.0.0.1:43367/scim/v2/Users/0fac3263-e1cf-4dbd-b626-3bb7dba9746e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0fac3263-e1cf-4dbd-b626-3bb7dba9746e","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.301Z","lastModified":"2026-12-24T22:34:36.301Z","location":"http://127.0.0.1:43367/scim/v2/Users/0fac3263-e1cf-4dbd-b626-3bb7dba9746e"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0hqnis","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwx0hqnis-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqbzp68","emails":[{"primary":true,"type":"work","value":"sp5mcwxqbzp68-ada.mail@example.com"}],"externalId":"sp5mcwxqbzp68-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"Engineer","userName":"sp5mcwxqbzp68-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.title
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f025b2db-0982-478d-abda-0d098de6ba21","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.065Z","lastModified":"2026-12-24T22:34:45.065Z","location":"http://127.0.0.1:43367/scim/v2/Users/f025b2db-0982-478d-abda-0d098de6ba21"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqbzp68","title":"Engineer","active":true,"emails":[{"value":"sp5mcwxqbzp68-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.title
    url: http://127.0.0.1:43367/scim/v2/Users/f025b2db-0982-478d-abda-0d098de6ba21
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f025b2db-0982-478d-abda-0d098de6ba21","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.065Z","lastModified":"2026-12-24T22:34:45.065Z","location":"http://127.0.0.1:43367/scim/v2/Users/f025b2db-0982-478d-abda-0d098de6ba21"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqbzp68","title":"Engineer","active":true,"emails":[{"value":"sp5mcwxqbzp68-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Blank Quill sp5mcwxhvs9vt","emails":[{"primary":true,"type":"work","value":"sp5mcwxhvs9vt-blank.mail@example.com"}],"externalId":"sp5mcwxhvs9vt-blank-ext","name":{"familyName":"Quill","givenName":"Blank"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":""}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-not-empty
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cedd6b3b-4ef0-4f51-971e-5425f9d102c2","externalId":"sp5mcwxhvs9vt-blank-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.535Z","lastModified":"2026-12-24T22:35:19.535Z","location":"http://127.0.0.1:43367/scim/v2/Users/cedd6b3b-4ef0-4f51-971e-5425f9d102c2"},"userName":"","name":{"familyName":"Quill","givenName":"Blank"},"displayName":"Blank
      Quill sp5mcwxhvs9vt","active":true,"emails":[{"value":"sp5mcwxhvs9vt-blank.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.user-name-not-empty
    url: http://127.0.0.1:43367/scim/v2/Users/cedd6b3b-4ef0-4f51-971e-5425f9d102c2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cedd6b3b-4ef0-4f51-971e-5425f9d102c2","externalId":"sp5mcwxhvs9vt-blank-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.535Z","lastModified":"2026-12-24T22:35:19.535Z","location":"http://127.0.0.1:43367/scim/v2/Users/cedd6b3b-4ef0-4f51-971e-5425f9d102c2"},"userName":"","name":{"familyName":"Quill","givenName":"Blank"},"displayName":"Blank
      Quill sp5mcwxhvs9vt","active":true,"emails":[{"value":"sp5mcwxhvs9vt-blank.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Nameless Quill sp5mcwxnjmk4d","emails":[{"primary":true,"type":"work","value":"sp5mcwxnjmk4d-nameless.mail@example.com"}],"externalId":"sp5mcwxnjmk4d-nameless-ext","name":{"familyName":"Quill","givenName":"Nameless"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-required
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy1x0qp","emails":[{"primary":true,"type":"work","value":"sp5mcwxy1x0qp-ada.mail@example.com"}],"externalId":"sp5mcwxy1x0qp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy1x0qp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-stays
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d61b2b4-30f4-4505-b53f-1304b74dcf8d","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.859Z","lastModified":"2026-12-24T22:35:18.859Z","location":"http://127.0.0.1:43367/scim/v2/Users/4d61b2b4-30f4-4505-b53f-1304b74dcf8d"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy1x0qp","active":true,"emails":[{"value":"sp5mcwxy1x0qp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy1x0qp","emails":[{"primary":true,"type":"work","value":"sp5mcwxy1x0qp-ada.mail@example.com"}],"externalId":"sp5mcwxy1x0qp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-stays
    url: http://127.0.0.1:43367/scim/v2/Users/4d61b2b4-30f4-4505-b53f-1304b74dcf8d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}'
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
      - rfc.user.user-name-stays
    url: http://127.0.0.1:43367/scim/v2/Users/4d61b2b4-30f4-4505-b53f-1304b74dcf8d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d61b2b4-30f4-4505-b53f-1304b74dcf8d","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.859Z","lastModified":"2026-12-24T22:35:18.859Z","location":"http://127.0.0.1:43367/scim/v2/Users/4d61b2b4-30f4-4505-b53f-1304b74dcf8d"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy1x0qp","active":true,"emails":[{"value":"sp5mcwxy1x0qp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf4w9z3","emails":[{"primary":true,"type":"work","value":"sp5mcwxf4w9z3-ada.mail@example.com"}],"externalId":"sp5mcwxf4w9z3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf4w9z3-ada@example.com","userType":"Contractor"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-type
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66f06b2e-5bde-44f5-8eeb-c37d40e15a3f","externalId":"sp5mcwxf4w9z3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.358Z","lastModified":"2026-12-24T22:34:36.358Z","location":"http://127.0.0.1:43367/scim/v2/Users/66f06b2e-5bde-44f5-8eeb-c37d40e15a3f"},"userName":"sp5mcwxf4w9z3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf4w9z3","userType":"Contractor","active":true,"emails":[{"value":"sp5mcwxf4w9z3-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.user-type
    url: http://127.0.0.1:43367/scim/v2/Users/66f06b2e-5bde-44f5-8eeb-c37d40e15a3f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66f06b2e-5bde-44f5-8eeb-c37d40e15a3f","externalId":"sp5mcwxf4w9z3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.358Z","lastModified":"2026-12-24T22:34:36.358Z","location":"http://127.0.0.1:43367/scim/v2/Users/66f06b2e-5bde-44f5-8eeb-c37d40e15a3f"},"userName":"sp5mcwxf4w9z3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf4w9z3","userType":"Contractor","active":true,"emails":[{"value":"sp5mcwxf4w9z3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxr6wqmw","emails":[{"primary":true,"type":"work","value":"sp5mcwxr6wqmw-ada.mail@example.com"}],"externalId":"sp5mcwxr6wqmw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"fr-FR,
      en;q=0.6","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr6wqmw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.weighted-languages
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"58c2f202-7c5e-405f-a457-47db1d51c379","externalId":"sp5mcwxr6wqmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.900Z","lastModified":"2026-12-24T22:35:18.900Z","location":"http://127.0.0.1:43367/scim/v2/Users/58c2f202-7c5e-405f-a457-47db1d51c379"},"userName":"sp5mcwxr6wqmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr6wqmw","preferredLanguage":"fr-FR, en;q=0.6","active":true,"emails":[{"value":"sp5mcwxr6wqmw-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.weighted-languages
    url: http://127.0.0.1:43367/scim/v2/Users/58c2f202-7c5e-405f-a457-47db1d51c379
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"58c2f202-7c5e-405f-a457-47db1d51c379","externalId":"sp5mcwxr6wqmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.900Z","lastModified":"2026-12-24T22:35:18.900Z","location":"http://127.0.0.1:43367/scim/v2/Users/58c2f202-7c5e-405f-a457-47db1d51c379"},"userName":"sp5mcwxr6wqmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr6wqmw","preferredLanguage":"fr-FR, en;q=0.6","active":true,"emails":[{"value":"sp5mcwxr6wqmw-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
