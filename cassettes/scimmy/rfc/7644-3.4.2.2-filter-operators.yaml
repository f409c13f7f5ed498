---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkb8m8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxkb8m8a-ada.mail@example.com"}],"externalId":"sp5mcwxkb8m8a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkb8m8a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.boolean
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40c4cce1-11b4-4010-b539-b4a0fc533388","externalId":"sp5mcwxkb8m8a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.630Z","lastModified":"2026-12-24T20:43:36.630Z","location":"http://127.0.0.1:37625/scim/v2/Users/40c4cce1-11b4-4010-b539-b4a0fc533388"},"userName":"sp5mcwxkb8m8a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkb8m8a","active":true,"emails":[{"value":"sp5mcwxkb8m8a-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ben Quill sp5mcwxkb8m8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxkb8m8a-ben.mail@example.com"}],"externalId":"sp5mcwxkb8m8a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkb8m8a-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.boolean
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db5afb2e-8d1c-4fa3-8ccc-292676cae1be","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.633Z","lastModified":"2026-12-24T20:43:36.633Z","location":"http://127.0.0.1:37625/scim/v2/Users/db5afb2e-8d1c-4fa3-8ccc-292676cae1be"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:37625/scim/v2/Users/db5afb2e-8d1c-4fa3-8ccc-292676cae1be
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db5afb2e-8d1c-4fa3-8ccc-292676cae1be","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.633Z","lastModified":"2026-12-24T20:43:36.633Z","location":"http://127.0.0.1:37625/scim/v2/Users/db5afb2e-8d1c-4fa3-8ccc-292676cae1be"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkb8m8a%22%20and%20active%20eq%20true
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40c4cce1-11b4-4010-b539-b4a0fc533388","externalId":"sp5mcwxkb8m8a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.630Z","lastModified":"2026-12-24T20:43:36.630Z","location":"http://127.0.0.1:37625/scim/v2/Users/40c4cce1-11b4-4010-b539-b4a0fc533388"},"userName":"sp5mcwxkb8m8a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkb8m8a","active":true,"emails":[{"value":"sp5mcwxkb8m8a-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkb8m8a%22%20and%20active%20eq%20false
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db5afb2e-8d1c-4fa3-8ccc-292676cae1be","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.633Z","lastModified":"2026-12-24T20:43:36.633Z","location":"http://127.0.0.1:37625/scim/v2/Users/db5afb2e-8d1c-4fa3-8ccc-292676cae1be"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx85wqv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx85wqv5-ada.mail@example.com"}],"externalId":"sp5mcwx85wqv5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx85wqv5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.co
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"369e11fb-66cf-4405-9d57-02ea3af32867","externalId":"sp5mcwx85wqv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.563Z","lastModified":"2026-12-24T20:43:36.563Z","location":"http://127.0.0.1:37625/scim/v2/Users/369e11fb-66cf-4405-9d57-02ea3af32867"},"userName":"sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx85wqv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx85wqv5-ben.mail@example.com"}],"externalId":"sp5mcwx85wqv5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.co
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7737ee5-4dff-43b5-bcfb-251c4ba55dd2","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.575Z","lastModified":"2026-12-24T20:43:36.575Z","location":"http://127.0.0.1:37625/scim/v2/Users/c7737ee5-4dff-43b5-bcfb-251c4ba55dd2"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.co
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20co%20%22ben-sp5mcwx85wqv5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7737ee5-4dff-43b5-bcfb-251c4ba55dd2","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.575Z","lastModified":"2026-12-24T20:43:36.575Z","location":"http://127.0.0.1:37625/scim/v2/Users/c7737ee5-4dff-43b5-bcfb-251c4ba55dd2"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.co
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20co%20%22sp5mcwx85wqv5-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"369e11fb-66cf-4405-9d57-02ea3af32867","externalId":"sp5mcwx85wqv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.563Z","lastModified":"2026-12-24T20:43:36.563Z","location":"http://127.0.0.1:37625/scim/v2/Users/369e11fb-66cf-4405-9d57-02ea3af32867"},"userName":"sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7737ee5-4dff-43b5-bcfb-251c4ba55dd2","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.575Z","lastModified":"2026-12-24T20:43:36.575Z","location":"http://127.0.0.1:37625/scim/v2/Users/c7737ee5-4dff-43b5-bcfb-251c4ba55dd2"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ada.mail@example.com"}],"externalId":"sp5mcwxm0thjh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78f93faa-3950-4ec7-a18c-e278bea3b304","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.198Z","lastModified":"2026-12-24T20:43:35.198Z","location":"http://127.0.0.1:37625/scim/v2/Users/78f93faa-3950-4ec7-a18c-e278bea3b304"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ben.mail@example.com"}],"externalId":"sp5mcwxm0thjh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c61d840c-3d65-4ba8-ade2-22a72592ee57","externalId":"sp5mcwxm0thjh-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.223Z","lastModified":"2026-12-24T20:43:35.223Z","location":"http://127.0.0.1:37625/scim/v2/Users/c61d840c-3d65-4ba8-ade2-22a72592ee57"},"userName":"sp5mcwxm0thjh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ada.mail@example.com"}],"externalId":"sp5mcwxm0thjh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:37625/scim/v2/Users/78f93faa-3950-4ec7-a18c-e278bea3b304
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78f93faa-3950-4ec7-a18c-e278bea3b304","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.198Z","lastModified":"2026-12-24T20:43:35.253Z","location":"http://127.0.0.1:37625/scim/v2/Users/78f93faa-3950-4ec7-a18c-e278bea3b304"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxm0thjh%22%20and%20meta.lastModified%20gt%20%222026-12-24T20%3A43%3A35.223Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78f93faa-3950-4ec7-a18c-e278bea3b304","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.198Z","lastModified":"2026-12-24T20:43:35.253Z","location":"http://127.0.0.1:37625/scim/v2/Users/78f93faa-3950-4ec7-a18c-e278bea3b304"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxm0thjh%22%20and%20meta.created%20lt%20%222026-12-24T20%3A43%3A35.223Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78f93faa-3950-4ec7-a18c-e278bea3b304","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.198Z","lastModified":"2026-12-24T20:43:35.253Z","location":"http://127.0.0.1:37625/scim/v2/Users/78f93faa-3950-4ec7-a18c-e278bea3b304"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada Quill sp5mcwxbjthuv","emails":[{"primary":true,"type":"work","value":"sp5mcwxbjthuv-ada.mail@example.com"}],"externalId":"sp5mcwxbjthuv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbjthuv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78edf242-869d-4262-b7d0-790d78594b39","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.983Z","lastModified":"2026-12-24T20:43:35.983Z","location":"http://127.0.0.1:37625/scim/v2/Users/78edf242-869d-4262-b7d0-790d78594b39"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxbjthuv-ada%40example.com%22%20and%20not%20%28userName%20eq%20%22sp5mcwxbjthuv%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78edf242-869d-4262-b7d0-790d78594b39","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.983Z","lastModified":"2026-12-24T20:43:35.983Z","location":"http://127.0.0.1:37625/scim/v2/Users/78edf242-869d-4262-b7d0-790d78594b39"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxbjthuv-ada%40example.com%22%20and%20not%20%28active%20pr%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78edf242-869d-4262-b7d0-790d78594b39","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.983Z","lastModified":"2026-12-24T20:43:35.983Z","location":"http://127.0.0.1:37625/scim/v2/Users/78edf242-869d-4262-b7d0-790d78594b39"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2jbvxn","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jbvxn-ada.mail@example.com"}],"externalId":"sp5mcwx2jbvxn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jbvxn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ew
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"81e7d8a8-1752-4f11-bb83-7971bb5eb069","externalId":"sp5mcwx2jbvxn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.542Z","lastModified":"2026-12-24T20:43:36.542Z","location":"http://127.0.0.1:37625/scim/v2/Users/81e7d8a8-1752-4f11-bb83-7971bb5eb069"},"userName":"sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx2jbvxn","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jbvxn-ben.mail@example.com"}],"externalId":"sp5mcwx2jbvxn-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ew
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"47be86ba-11df-4389-ae8d-b2ea271a3c68","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.550Z","lastModified":"2026-12-24T20:43:36.550Z","location":"http://127.0.0.1:37625/scim/v2/Users/47be86ba-11df-4389-ae8d-b2ea271a3c68"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ew
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20ew%20%22sp5mcwx2jbvxn-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"81e7d8a8-1752-4f11-bb83-7971bb5eb069","externalId":"sp5mcwx2jbvxn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.542Z","lastModified":"2026-12-24T20:43:36.542Z","location":"http://127.0.0.1:37625/scim/v2/Users/81e7d8a8-1752-4f11-bb83-7971bb5eb069"},"userName":"sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"47be86ba-11df-4389-ae8d-b2ea271a3c68","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.550Z","lastModified":"2026-12-24T20:43:36.550Z","location":"http://127.0.0.1:37625/scim/v2/Users/47be86ba-11df-4389-ae8d-b2ea271a3c68"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.ew
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20ew%20%22sp5mcwx2jbvxn-ben%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-ada.mail@example.com"}],"externalId":"sp5mcwx48uhin-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d9fd9b9-92fb-401e-a7e8-61eb16787cbf","externalId":"sp5mcwx48uhin-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.446Z","lastModified":"2026-12-24T20:43:40.446Z","location":"http://127.0.0.1:37625/scim/v2/Users/8d9fd9b9-92fb-401e-a7e8-61eb16787cbf"},"userName":"sp5mcwx48uhin-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-ben.mail@example.com"}],"externalId":"sp5mcwx48uhin-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb9191e8-8acc-4690-b041-439f693e2e7a","externalId":"sp5mcwx48uhin-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.448Z","lastModified":"2026-12-24T20:43:40.448Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb9191e8-8acc-4690-b041-439f693e2e7a"},"userName":"sp5mcwx48uhin-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-cy.mail@example.com"}],"externalId":"sp5mcwx48uhin-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"528bd2c2-9d58-4f45-8d32-d949e14ad0c3","externalId":"sp5mcwx48uhin-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.450Z","lastModified":"2026-12-24T20:43:40.450Z","location":"http://127.0.0.1:37625/scim/v2/Users/528bd2c2-9d58-4f45-8d32-d949e14ad0c3"},"userName":"sp5mcwx48uhin-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ge
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx48uhin%22%20and%20userName%20ge%20%22sp5mcwx48uhin-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb9191e8-8acc-4690-b041-439f693e2e7a","externalId":"sp5mcwx48uhin-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.448Z","lastModified":"2026-12-24T20:43:40.448Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb9191e8-8acc-4690-b041-439f693e2e7a"},"userName":"sp5mcwx48uhin-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"528bd2c2-9d58-4f45-8d32-d949e14ad0c3","externalId":"sp5mcwx48uhin-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.450Z","lastModified":"2026-12-24T20:43:40.450Z","location":"http://127.0.0.1:37625/scim/v2/Users/528bd2c2-9d58-4f45-8d32-d949e14ad0c3"},"userName":"sp5mcwx48uhin-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrcoqw6-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5027f3fd-7963-4c37-9ba0-148de41e3066","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.373Z","lastModified":"2026-12-24T20:43:35.373Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5027f3fd-7963-4c37-9ba0-148de41e3066"},"displayName":"sp5mcwxrcoqw6-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrcoqw6-sp5mcwxrcoqw6-ops2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8669ac04-967b-4258-9fd4-491323b219b2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.376Z","lastModified":"2026-12-24T20:43:35.376Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8669ac04-967b-4258-9fd4-491323b219b2"},"displayName":"sp5mcwxrcoqw6-sp5mcwxrcoqw6-ops2"}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5027f3fd-7963-4c37-9ba0-148de41e3066","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.373Z","lastModified":"2026-12-24T20:43:35.373Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5027f3fd-7963-4c37-9ba0-148de41e3066"},"displayName":"sp5mcwxrcoqw6-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20co%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5027f3fd-7963-4c37-9ba0-148de41e3066","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.373Z","lastModified":"2026-12-24T20:43:35.373Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5027f3fd-7963-4c37-9ba0-148de41e3066"},"displayName":"sp5mcwxrcoqw6-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8669ac04-967b-4258-9fd4-491323b219b2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.376Z","lastModified":"2026-12-24T20:43:35.376Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8669ac04-967b-4258-9fd4-491323b219b2"},"displayName":"sp5mcwxrcoqw6-sp5mcwxrcoqw6-ops2"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20ew%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5027f3fd-7963-4c37-9ba0-148de41e3066","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.373Z","lastModified":"2026-12-24T20:43:35.373Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5027f3fd-7963-4c37-9ba0-148de41e3066"},"displayName":"sp5mcwxrcoqw6-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-ada.mail@example.com"}],"externalId":"sp5mcwxaf7z3a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"322d8963-3e96-47ad-a934-d1ddc14f4788","externalId":"sp5mcwxaf7z3a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.432Z","lastModified":"2026-12-24T20:43:40.432Z","location":"http://127.0.0.1:37625/scim/v2/Users/322d8963-3e96-47ad-a934-d1ddc14f4788"},"userName":"sp5mcwxaf7z3a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-ben.mail@example.com"}],"externalId":"sp5mcwxaf7z3a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f77bf0d8-eea3-4d87-9073-2b55202f3f70","externalId":"sp5mcwxaf7z3a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.434Z","lastModified":"2026-12-24T20:43:40.434Z","location":"http://127.0.0.1:37625/scim/v2/Users/f77bf0d8-eea3-4d87-9073-2b55202f3f70"},"userName":"sp5mcwxaf7z3a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-cy.mail@example.com"}],"externalId":"sp5mcwxaf7z3a-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"94751a72-7b87-4116-bee7-9e7a7c74fdf8","externalId":"sp5mcwxaf7z3a-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.437Z","lastModified":"2026-12-24T20:43:40.437Z","location":"http://127.0.0.1:37625/scim/v2/Users/94751a72-7b87-4116-bee7-9e7a7c74fdf8"},"userName":"sp5mcwxaf7z3a-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.gt
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxaf7z3a%22%20and%20userName%20gt%20%22sp5mcwxaf7z3a-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"94751a72-7b87-4116-bee7-9e7a7c74fdf8","externalId":"sp5mcwxaf7z3a-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.437Z","lastModified":"2026-12-24T20:43:40.437Z","location":"http://127.0.0.1:37625/scim/v2/Users/94751a72-7b87-4116-bee7-9e7a7c74fdf8"},"userName":"sp5mcwxaf7z3a-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-ada.mail@example.com"}],"externalId":"sp5mcwxmrb9cv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"11f9f0f7-ff8c-45bd-85b4-3f20e77b2da2","externalId":"sp5mcwxmrb9cv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.471Z","lastModified":"2026-12-24T20:43:40.471Z","location":"http://127.0.0.1:37625/scim/v2/Users/11f9f0f7-ff8c-45bd-85b4-3f20e77b2da2"},"userName":"sp5mcwxmrb9cv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-ben.mail@example.com"}],"externalId":"sp5mcwxmrb9cv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"837c933d-505e-4aff-9347-68583024d2c6","externalId":"sp5mcwxmrb9cv-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.473Z","lastModified":"2026-12-24T20:43:40.473Z","location":"http://127.0.0.1:37625/scim/v2/Users/837c933d-505e-4aff-9347-68583024d2c6"},"userName":"sp5mcwxmrb9cv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-cy.mail@example.com"}],"externalId":"sp5mcwxmrb9cv-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"84ee733b-a6ed-4004-8a77-4a2283f4da64","externalId":"sp5mcwxmrb9cv-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.474Z","lastModified":"2026-12-24T20:43:40.474Z","location":"http://127.0.0.1:37625/scim/v2/Users/84ee733b-a6ed-4004-8a77-4a2283f4da64"},"userName":"sp5mcwxmrb9cv-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.le
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxmrb9cv%22%20and%20userName%20le%20%22sp5mcwxmrb9cv-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"11f9f0f7-ff8c-45bd-85b4-3f20e77b2da2","externalId":"sp5mcwxmrb9cv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.471Z","lastModified":"2026-12-24T20:43:40.471Z","location":"http://127.0.0.1:37625/scim/v2/Users/11f9f0f7-ff8c-45bd-85b4-3f20e77b2da2"},"userName":"sp5mcwxmrb9cv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"837c933d-505e-4aff-9347-68583024d2c6","externalId":"sp5mcwxmrb9cv-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.473Z","lastModified":"2026-12-24T20:43:40.473Z","location":"http://127.0.0.1:37625/scim/v2/Users/837c933d-505e-4aff-9347-68583024d2c6"},"userName":"sp5mcwxmrb9cv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-ada.mail@example.com"}],"externalId":"sp5mcwxi3ikwd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc4ee6d3-caf9-4c46-a78b-b9cb93703b0a","externalId":"sp5mcwxi3ikwd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.459Z","lastModified":"2026-12-24T20:43:40.459Z","location":"http://127.0.0.1:37625/scim/v2/Users/fc4ee6d3-caf9-4c46-a78b-b9cb93703b0a"},"userName":"sp5mcwxi3ikwd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-ben.mail@example.com"}],"externalId":"sp5mcwxi3ikwd-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"365f7813-d858-4068-8d94-6e04cffcda70","externalId":"sp5mcwxi3ikwd-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.461Z","lastModified":"2026-12-24T20:43:40.461Z","location":"http://127.0.0.1:37625/scim/v2/Users/365f7813-d858-4068-8d94-6e04cffcda70"},"userName":"sp5mcwxi3ikwd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-cy.mail@example.com"}],"externalId":"sp5mcwxi3ikwd-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aeb27f1f-af37-409f-87e1-88a9ab9a45e4","externalId":"sp5mcwxi3ikwd-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.462Z","lastModified":"2026-12-24T20:43:40.462Z","location":"http://127.0.0.1:37625/scim/v2/Users/aeb27f1f-af37-409f-87e1-88a9ab9a45e4"},"userName":"sp5mcwxi3ikwd-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.lt
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxi3ikwd%22%20and%20userName%20lt%20%22sp5mcwxi3ikwd-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc4ee6d3-caf9-4c46-a78b-b9cb93703b0a","externalId":"sp5mcwxi3ikwd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.459Z","lastModified":"2026-12-24T20:43:40.459Z","location":"http://127.0.0.1:37625/scim/v2/Users/fc4ee6d3-caf9-4c46-a78b-b9cb93703b0a"},"userName":"sp5mcwxi3ikwd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-ada.mail@example.com"}],"externalId":"sp5mcwx3hzrpc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41609d94-8692-4c3f-a00e-7352754268ee","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.944Z","lastModified":"2026-12-24T20:43:34.944Z","location":"http://127.0.0.1:37625/scim/v2/Users/41609d94-8692-4c3f-a00e-7352754268ee"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-cy.mail@example.com"}],"externalId":"sp5mcwx3hzrpc-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"181a3e6d-7e56-42de-bcc3-c9b2853cb76f","externalId":"sp5mcwx3hzrpc-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.969Z","lastModified":"2026-12-24T20:43:34.969Z","location":"http://127.0.0.1:37625/scim/v2/Users/181a3e6d-7e56-42de-bcc3-c9b2853cb76f"},"userName":"sp5mcwx3hzrpc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-ben.mail@example.com"}],"externalId":"sp5mcwx3hzrpc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f3bd733-acba-457a-b2fb-0eb4a18379dd","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.992Z","lastModified":"2026-12-24T20:43:34.992Z","location":"http://127.0.0.1:37625/scim/v2/Users/2f3bd733-acba-457a-b2fb-0eb4a18379dd"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.modified-since
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx3hzrpc%22%20and%20meta.lastModified%20gt%20%222026-12-24T20%3A43%3A34.969Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f3bd733-acba-457a-b2fb-0eb4a18379dd","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.992Z","lastModified":"2026-12-24T20:43:34.992Z","location":"http://127.0.0.1:37625/scim/v2/Users/2f3bd733-acba-457a-b2fb-0eb4a18379dd"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.modified-since
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx3hzrpc%22%20and%20meta.lastModified%20lt%20%222026-12-24T20%3A43%3A34.969Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41609d94-8692-4c3f-a00e-7352754268ee","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.944Z","lastModified":"2026-12-24T20:43:34.944Z","location":"http://127.0.0.1:37625/scim/v2/Users/41609d94-8692-4c3f-a00e-7352754268ee"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-ada.mail@example.com"}],"externalId":"sp5mcwxz0l2ah-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e142fa33-816c-442d-ba58-b4a3e6c7704f","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.420Z","lastModified":"2026-12-24T20:43:40.420Z","location":"http://127.0.0.1:37625/scim/v2/Users/e142fa33-816c-442d-ba58-b4a3e6c7704f"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-ben.mail@example.com"}],"externalId":"sp5mcwxz0l2ah-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0cb6f4c3-f09b-4a31-9964-f9a6dd364099","externalId":"sp5mcwxz0l2ah-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.422Z","lastModified":"2026-12-24T20:43:40.422Z","location":"http://127.0.0.1:37625/scim/v2/Users/0cb6f4c3-f09b-4a31-9964-f9a6dd364099"},"userName":"sp5mcwxz0l2ah-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-cy.mail@example.com"}],"externalId":"sp5mcwxz0l2ah-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05f1e2e7-83c1-4d28-8283-08c80b3f5979","externalId":"sp5mcwxz0l2ah-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.424Z","lastModified":"2026-12-24T20:43:40.424Z","location":"http://127.0.0.1:37625/scim/v2/Users/05f1e2e7-83c1-4d28-8283-08c80b3f5979"},"userName":"sp5mcwxz0l2ah-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ne
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxz0l2ah%22%20and%20userName%20ne%20%22sp5mcwxz0l2ah-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e142fa33-816c-442d-ba58-b4a3e6c7704f","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.420Z","lastModified":"2026-12-24T20:43:40.420Z","location":"http://127.0.0.1:37625/scim/v2/Users/e142fa33-816c-442d-ba58-b4a3e6c7704f"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05f1e2e7-83c1-4d28-8283-08c80b3f5979","externalId":"sp5mcwxz0l2ah-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.424Z","lastModified":"2026-12-24T20:43:40.424Z","location":"http://127.0.0.1:37625/scim/v2/Users/05f1e2e7-83c1-4d28-8283-08c80b3f5979"},"userName":"sp5mcwxz0l2ah-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxe8l8b9","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8l8b9-ada.mail@example.com"}],"externalId":"sp5mcwxe8l8b9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8l8b9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f40d3c2-1049-4d8e-be87-3eeb6277e2fb","externalId":"sp5mcwxe8l8b9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.504Z","lastModified":"2026-12-24T20:43:40.504Z","location":"http://127.0.0.1:37625/scim/v2/Users/0f40d3c2-1049-4d8e-be87-3eeb6277e2fb"},"userName":"sp5mcwxe8l8b9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxe8l8b9","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8l8b9-ben.mail@example.com"}],"externalId":"sp5mcwxe8l8b9-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8l8b9-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7cebbe0-c067-41cd-9bf6-dbad146fc614","externalId":"sp5mcwxe8l8b9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.509Z","lastModified":"2026-12-24T20:43:40.509Z","location":"http://127.0.0.1:37625/scim/v2/Users/c7cebbe0-c067-41cd-9bf6-dbad146fc614"},"userName":"sp5mcwxe8l8b9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ne-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxe8l8b9%22%20and%20userName%20ne%20%22SP5MCWXE8L8B9-ADA%40EXAMPLE.COM%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f40d3c2-1049-4d8e-be87-3eeb6277e2fb","externalId":"sp5mcwxe8l8b9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.504Z","lastModified":"2026-12-24T20:43:40.504Z","location":"http://127.0.0.1:37625/scim/v2/Users/0f40d3c2-1049-4d8e-be87-3eeb6277e2fb"},"userName":"sp5mcwxe8l8b9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7cebbe0-c067-41cd-9bf6-dbad146fc614","externalId":"sp5mcwxe8l8b9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.509Z","lastModified":"2026-12-24T20:43:40.509Z","location":"http://127.0.0.1:37625/scim/v2/Users/c7cebbe0-c067-41cd-9bf6-dbad146fc614"},"userName":"sp5mcwxe8l8b9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj3dtpv","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3dtpv-ada.mail@example.com"}],"externalId":"sp5mcwxj3dtpv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxj3dtpv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6eaa2499-e9f2-48b4-90e4-16905f03bbda","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.522Z","lastModified":"2026-12-24T20:43:37.522Z","location":"http://127.0.0.1:37625/scim/v2/Users/6eaa2499-e9f2-48b4-90e4-16905f03bbda"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr
    url: http://127.0.0.1:37625/scim/v2/Users/6eaa2499-e9f2-48b4-90e4-16905f03bbda
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6eaa2499-e9f2-48b4-90e4-16905f03bbda","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.522Z","lastModified":"2026-12-24T20:43:37.522Z","location":"http://127.0.0.1:37625/scim/v2/Users/6eaa2499-e9f2-48b4-90e4-16905f03bbda"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxj3dtpv","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3dtpv-ben.mail@example.com"}],"externalId":"sp5mcwxj3dtpv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj3dtpv-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d965fbff-1b91-4fe4-8597-f6f8e7facb31","externalId":"sp5mcwxj3dtpv-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.529Z","lastModified":"2026-12-24T20:43:37.529Z","location":"http://127.0.0.1:37625/scim/v2/Users/d965fbff-1b91-4fe4-8597-f6f8e7facb31"},"userName":"sp5mcwxj3dtpv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxj3dtpv","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxj3dtpv%22%20and%20title%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6eaa2499-e9f2-48b4-90e4-16905f03bbda","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.522Z","lastModified":"2026-12-24T20:43:37.522Z","location":"http://127.0.0.1:37625/scim/v2/Users/6eaa2499-e9f2-48b4-90e4-16905f03bbda"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx0rwjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwx0rwjfg-ben.mail@example.com"}],"externalId":"sp5mcwx0rwjfg-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rwjfg-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-complex
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6c94d5c-1f03-4163-9d87-1b50a873bff8","externalId":"sp5mcwx0rwjfg-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.602Z","lastModified":"2026-12-24T20:43:36.602Z","location":"http://127.0.0.1:37625/scim/v2/Users/b6c94d5c-1f03-4163-9d87-1b50a873bff8"},"userName":"sp5mcwx0rwjfg-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx0rwjfg","active":true,"emails":[{"value":"sp5mcwx0rwjfg-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0rwjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwx0rwjfg-ada.mail@example.com"}],"externalId":"sp5mcwx0rwjfg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rwjfg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-complex
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbdb3d2a-f1ad-4b1b-87c3-8b9bbff4520d","externalId":"sp5mcwx0rwjfg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.608Z","lastModified":"2026-12-24T20:43:36.608Z","location":"http://127.0.0.1:37625/scim/v2/Users/bbdb3d2a-f1ad-4b1b-87c3-8b9bbff4520d"},"userName":"sp5mcwx0rwjfg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0rwjfg","active":true,"emails":[{"value":"sp5mcwx0rwjfg-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
      - rfc.filter.pr-complex
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx0rwjfg%22%20and%20phoneNumbers%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      read properties of undefined (reading ''toLowerCase'')"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxvoaqok","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoaqok-ben.mail@example.com"}],"externalId":"sp5mcwxvoaqok-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxvoaqok-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"46893b89-0718-4e78-a45c-c4bf8020601b","externalId":"sp5mcwxvoaqok-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.542Z","lastModified":"2026-12-24T20:43:37.542Z","location":"http://127.0.0.1:37625/scim/v2/Users/46893b89-0718-4e78-a45c-c4bf8020601b"},"userName":"sp5mcwxvoaqok-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvoaqok","title":"engineer","active":true,"emails":[{"value":"sp5mcwxvoaqok-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:37625/scim/v2/Users/46893b89-0718-4e78-a45c-c4bf8020601b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"46893b89-0718-4e78-a45c-c4bf8020601b","externalId":"sp5mcwxvoaqok-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.542Z","lastModified":"2026-12-24T20:43:37.542Z","location":"http://127.0.0.1:37625/scim/v2/Users/46893b89-0718-4e78-a45c-c4bf8020601b"},"userName":"sp5mcwxvoaqok-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvoaqok","title":"engineer","active":true,"emails":[{"value":"sp5mcwxvoaqok-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvoaqok","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoaqok-ada.mail@example.com"}],"externalId":"sp5mcwxvoaqok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"","userName":"sp5mcwxvoaqok-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1bcd6a6-ee36-4c2b-b9db-aa5573c78d9d","externalId":"sp5mcwxvoaqok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.548Z","lastModified":"2026-12-24T20:43:37.548Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1bcd6a6-ee36-4c2b-b9db-aa5573c78d9d"},"userName":"sp5mcwxvoaqok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoaqok","title":"","active":true,"emails":[{"value":"sp5mcwxvoaqok-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxvoaqok%22%20and%20title%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"46893b89-0718-4e78-a45c-c4bf8020601b","externalId":"sp5mcwxvoaqok-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.542Z","lastModified":"2026-12-24T20:43:37.542Z","location":"http://127.0.0.1:37625/scim/v2/Users/46893b89-0718-4e78-a45c-c4bf8020601b"},"userName":"sp5mcwxvoaqok-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvoaqok","title":"engineer","active":true,"emails":[{"value":"sp5mcwxvoaqok-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1bcd6a6-ee36-4c2b-b9db-aa5573c78d9d","externalId":"sp5mcwxvoaqok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.548Z","lastModified":"2026-12-24T20:43:37.548Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1bcd6a6-ee36-4c2b-b9db-aa5573c78d9d"},"userName":"sp5mcwxvoaqok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoaqok","title":"","active":true,"emails":[{"value":"sp5mcwxvoaqok-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2okhbk","emails":[{"primary":true,"type":"work","value":"sp5mcwx2okhbk-ada.mail@example.com"}],"externalId":"sp5mcwx2okhbk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2okhbk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0ab35f94-2caa-420a-8ab5-260c3723c4d5","externalId":"sp5mcwx2okhbk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.447Z","lastModified":"2026-12-24T20:43:35.447Z","location":"http://127.0.0.1:37625/scim/v2/Users/0ab35f94-2caa-420a-8ab5-260c3723c4d5"},"userName":"sp5mcwx2okhbk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2okhbk","active":true,"emails":[{"value":"sp5mcwx2okhbk-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22SP5MCWX2OKHBK%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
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
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:37625/scim/v2/Users/0ab35f94-2caa-420a-8ab5-260c3723c4d5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0ab35f94-2caa-420a-8ab5-260c3723c4d5","externalId":"sp5mcwx2okhbk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.447Z","lastModified":"2026-12-24T20:43:35.447Z","location":"http://127.0.0.1:37625/scim/v2/Users/0ab35f94-2caa-420a-8ab5-260c3723c4d5"},"userName":"sp5mcwx2okhbk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2okhbk","active":true,"emails":[{"value":"sp5mcwx2okhbk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwi3mv3","emails":[{"primary":true,"type":"work","value":"sp5mcwxwi3mv3-ada.mail@example.com"}],"externalId":"sp5mcwxwi3mv3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwi3mv3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.sw
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97b7a97f-7f40-48cc-832b-630b8f6590dc","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.510Z","lastModified":"2026-12-24T20:43:36.510Z","location":"http://127.0.0.1:37625/scim/v2/Users/97b7a97f-7f40-48cc-832b-630b8f6590dc"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwi3mv3","emails":[{"primary":true,"type":"work","value":"sp5mcwxwi3mv3-ben.mail@example.com"}],"externalId":"sp5mcwxwi3mv3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.sw
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42b8c4d4-18c0-48f5-b2ec-1f30df87e999","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.515Z","lastModified":"2026-12-24T20:43:36.515Z","location":"http://127.0.0.1:37625/scim/v2/Users/42b8c4d4-18c0-48f5-b2ec-1f30df87e999"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.sw
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwi3mv3%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97b7a97f-7f40-48cc-832b-630b8f6590dc","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.510Z","lastModified":"2026-12-24T20:43:36.510Z","location":"http://127.0.0.1:37625/scim/v2/Users/97b7a97f-7f40-48cc-832b-630b8f6590dc"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42b8c4d4-18c0-48f5-b2ec-1f30df87e999","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.515Z","lastModified":"2026-12-24T20:43:36.515Z","location":"http://127.0.0.1:37625/scim/v2/Users/42b8c4d4-18c0-48f5-b2ec-1f30df87e999"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.sw
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwi3mv3-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97b7a97f-7f40-48cc-832b-630b8f6590dc","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.510Z","lastModified":"2026-12-24T20:43:36.510Z","location":"http://127.0.0.1:37625/scim/v2/Users/97b7a97f-7f40-48cc-832b-630b8f6590dc"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxduz8zt","emails":[{"primary":true,"type":"work","value":"sp5mcwxduz8zt-ada.mail@example.com"}],"externalId":"sp5mcwxduz8zt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxduz8zt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.time-zones
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85ffb419-b953-484a-9c24-b080c2aa3e72","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.452Z","lastModified":"2026-12-24T20:43:35.452Z","location":"http://127.0.0.1:37625/scim/v2/Users/85ffb419-b953-484a-9c24-b080c2aa3e72"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20ge%20%222026-12-25T07%3A43%3A35.452%2B12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85ffb419-b953-484a-9c24-b080c2aa3e72","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.452Z","lastModified":"2026-12-24T20:43:35.452Z","location":"http://127.0.0.1:37625/scim/v2/Users/85ffb419-b953-484a-9c24-b080c2aa3e72"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20le%20%222026-12-24T09%3A43%3A35.452-12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85ffb419-b953-484a-9c24-b080c2aa3e72","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.452Z","lastModified":"2026-12-24T20:43:35.452Z","location":"http://127.0.0.1:37625/scim/v2/Users/85ffb419-b953-484a-9c24-b080c2aa3e72"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20ge%20%222026-12-24T09%3A43%3A35.452-12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
