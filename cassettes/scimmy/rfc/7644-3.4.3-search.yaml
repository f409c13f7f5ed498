---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtlijtf","emails":[{"primary":true,"type":"work","value":"sp5mcwxtlijtf-ada.mail@example.com"}],"externalId":"sp5mcwxtlijtf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtlijtf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.attributes
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"20d58257-bb83-4ba5-b3f3-5b5fe3868ebe","externalId":"sp5mcwxtlijtf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.320Z","lastModified":"2026-12-24T22:35:11.320Z","location":"http://127.0.0.1:43367/scim/v2/Users/20d58257-bb83-4ba5-b3f3-5b5fe3868ebe"},"userName":"sp5mcwxtlijtf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlijtf","active":true,"emails":[{"value":"sp5mcwxtlijtf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"attributes":["userName","name.givenName"],"filter":"userName eq \"sp5mcwxtlijtf-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.attributes
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"20d58257-bb83-4ba5-b3f3-5b5fe3868ebe","userName":"sp5mcwxtlijtf-ada@example.com","name":{"givenName":"Ada"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1pbdrq","emails":[{"primary":true,"type":"work","value":"sp5mcwx1pbdrq-ada.mail@example.com"}],"externalId":"sp5mcwx1pbdrq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1pbdrq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.excluded-attributes
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1884d7d5-9777-4987-8eaf-b728f8438646","externalId":"sp5mcwx1pbdrq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.415Z","lastModified":"2026-12-24T22:35:17.415Z","location":"http://127.0.0.1:43367/scim/v2/Users/1884d7d5-9777-4987-8eaf-b728f8438646"},"userName":"sp5mcwx1pbdrq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1pbdrq","active":true,"emails":[{"value":"sp5mcwx1pbdrq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"excludedAttributes":["emails","id"],"filter":"userName eq \"sp5mcwx1pbdrq-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.excluded-attributes
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1884d7d5-9777-4987-8eaf-b728f8438646","externalId":"sp5mcwx1pbdrq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.415Z","lastModified":"2026-12-24T22:35:17.415Z","location":"http://127.0.0.1:43367/scim/v2/Users/1884d7d5-9777-4987-8eaf-b728f8438646"},"userName":"sp5mcwx1pbdrq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1pbdrq","active":true}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxk1xfvm","emails":[{"primary":true,"type":"work","value":"sp5mcwxk1xfvm-ada.mail@example.com"}],"externalId":"sp5mcwxk1xfvm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk1xfvm-ada+it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.filter-is-not-decoded
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4766af65-a395-45f8-bfcf-77448c41d072","externalId":"sp5mcwxk1xfvm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.265Z","lastModified":"2026-12-24T22:35:11.265Z","location":"http://127.0.0.1:43367/scim/v2/Users/4766af65-a395-45f8-bfcf-77448c41d072"},"userName":"sp5mcwxk1xfvm-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxk1xfvm","active":true,"emails":[{"value":"sp5mcwxk1xfvm-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxk1xfvm-ada+it@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.filter-is-not-decoded
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4766af65-a395-45f8-bfcf-77448c41d072","externalId":"sp5mcwxk1xfvm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.265Z","lastModified":"2026-12-24T22:35:11.265Z","location":"http://127.0.0.1:43367/scim/v2/Users/4766af65-a395-45f8-bfcf-77448c41d072"},"userName":"sp5mcwxk1xfvm-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxk1xfvm","active":true,"emails":[{"value":"sp5mcwxk1xfvm-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxdivysy-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bbc6117e-d9bd-44ec-a8b0-048778b2fedc","meta":{"resourceType":"Group","created":"2026-12-24T22:35:17.347Z","lastModified":"2026-12-24T22:35:17.347Z","location":"http://127.0.0.1:43367/scim/v2/Groups/bbc6117e-d9bd-44ec-a8b0-048778b2fedc"},"displayName":"sp5mcwxdivysy-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxdivysy-other","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"13eb24ad-3198-42b6-bf89-baed43b1ef69","meta":{"resourceType":"Group","created":"2026-12-24T22:35:17.355Z","lastModified":"2026-12-24T22:35:17.355Z","location":"http://127.0.0.1:43367/scim/v2/Groups/13eb24ad-3198-42b6-bf89-baed43b1ef69"},"displayName":"sp5mcwxdivysy-other"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"displayName eq \"sp5mcwxdivysy-one\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:43367/scim/v2/Groups/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bbc6117e-d9bd-44ec-a8b0-048778b2fedc","meta":{"resourceType":"Group","created":"2026-12-24T22:35:17.347Z","lastModified":"2026-12-24T22:35:17.347Z","location":"http://127.0.0.1:43367/scim/v2/Groups/bbc6117e-d9bd-44ec-a8b0-048778b2fedc"},"displayName":"sp5mcwxdivysy-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxi2d30a@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.invalid-filter
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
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
    body: '{"count":1,"filter":"userName zz \"sp5mcwxi2d30a\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.invalid-filter
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token ''zz \"sp5mcwxi2d30a\"'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxs47pjf","emails":[{"primary":true,"type":"work","value":"sp5mcwxs47pjf-ada.mail@example.com"}],"externalId":"sp5mcwxs47pjf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs47pjf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bafe4ebf-f326-42e9-8b2f-974df0e56ac2","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.394Z","lastModified":"2026-12-24T22:35:00.394Z","location":"http://127.0.0.1:43367/scim/v2/Users/bafe4ebf-f326-42e9-8b2f-974df0e56ac2"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxs47pjf-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bafe4ebf-f326-42e9-8b2f-974df0e56ac2","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.394Z","lastModified":"2026-12-24T22:35:00.394Z","location":"http://127.0.0.1:43367/scim/v2/Users/bafe4ebf-f326-42e9-8b2f-974df0e56ac2"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bafe4ebf-f326-42e9-8b2f-974df0e56ac2","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.394Z","lastModified":"2026-12-24T22:35:00.394Z","location":"http://127.0.0.1:43367/scim/v2/Users/bafe4ebf-f326-42e9-8b2f-974df0e56ac2"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1ja69m","emails":[{"primary":true,"type":"work","value":"sp5mcwx1ja69m-ada.mail@example.com"}],"externalId":"sp5mcwx1ja69m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1ja69m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f8978dd-69a6-4c02-ad60-5b77ba47cf39","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.622Z","lastModified":"2026-12-24T22:35:20.622Z","location":"http://127.0.0.1:43367/scim/v2/Users/0f8978dd-69a6-4c02-ad60-5b77ba47cf39"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx1ja69m","emails":[{"primary":true,"type":"work","value":"sp5mcwx1ja69m-ben.mail@example.com"}],"externalId":"sp5mcwx1ja69m-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1ja69m-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca9aa257-9d94-4519-a6bf-bb72dd70c162","externalId":"sp5mcwx1ja69m-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.640Z","lastModified":"2026-12-24T22:35:20.640Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca9aa257-9d94-4519-a6bf-bb72dd70c162"},"userName":"sp5mcwx1ja69m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"count":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"startIndex":1}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f8978dd-69a6-4c02-ad60-5b77ba47cf39","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.622Z","lastModified":"2026-12-24T22:35:20.622Z","location":"http://127.0.0.1:43367/scim/v2/Users/0f8978dd-69a6-4c02-ad60-5b77ba47cf39"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"count":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"startIndex":2}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca9aa257-9d94-4519-a6bf-bb72dd70c162","externalId":"sp5mcwx1ja69m-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.640Z","lastModified":"2026-12-24T22:35:20.640Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca9aa257-9d94-4519-a6bf-bb72dd70c162"},"userName":"sp5mcwx1ja69m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":2,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-cy.mail@example.com"}],"externalId":"sp5mcwx09tknk-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e18f40fd-fdc3-475d-9ff5-db5cbf9e8b5e","externalId":"sp5mcwx09tknk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.256Z","lastModified":"2026-12-24T22:35:08.256Z","location":"http://127.0.0.1:43367/scim/v2/Users/e18f40fd-fdc3-475d-9ff5-db5cbf9e8b5e"},"userName":"sp5mcwx09tknk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-eve.mail@example.com"}],"externalId":"sp5mcwx09tknk-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-eve@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3a413d8-dcd6-4a95-b110-4f1c9b3d4041","externalId":"sp5mcwx09tknk-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.284Z","lastModified":"2026-12-24T22:35:08.284Z","location":"http://127.0.0.1:43367/scim/v2/Users/c3a413d8-dcd6-4a95-b110-4f1c9b3d4041"},"userName":"sp5mcwx09tknk-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-ada.mail@example.com"}],"externalId":"sp5mcwx09tknk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7892ee7-157d-4705-9601-bc3338baa29d","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.308Z","lastModified":"2026-12-24T22:35:08.308Z","location":"http://127.0.0.1:43367/scim/v2/Users/f7892ee7-157d-4705-9601-bc3338baa29d"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-dee.mail@example.com"}],"externalId":"sp5mcwx09tknk-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d081b94-1832-4579-aa16-c6bf5bb4533b","externalId":"sp5mcwx09tknk-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.314Z","lastModified":"2026-12-24T22:35:08.314Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d081b94-1832-4579-aa16-c6bf5bb4533b"},"userName":"sp5mcwx09tknk-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-ben.mail@example.com"}],"externalId":"sp5mcwx09tknk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d65f06d1-9b60-4f57-956d-1590137e25a4","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.352Z","lastModified":"2026-12-24T22:35:08.352Z","location":"http://127.0.0.1:43367/scim/v2/Users/d65f06d1-9b60-4f57-956d-1590137e25a4"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName sw \"sp5mcwx09tknk\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"sortBy":"userName","sortOrder":"ascending"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7892ee7-157d-4705-9601-bc3338baa29d","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.308Z","lastModified":"2026-12-24T22:35:08.308Z","location":"http://127.0.0.1:43367/scim/v2/Users/f7892ee7-157d-4705-9601-bc3338baa29d"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d65f06d1-9b60-4f57-956d-1590137e25a4","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.352Z","lastModified":"2026-12-24T22:35:08.352Z","location":"http://127.0.0.1:43367/scim/v2/Users/d65f06d1-9b60-4f57-956d-1590137e25a4"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e18f40fd-fdc3-475d-9ff5-db5cbf9e8b5e","externalId":"sp5mcwx09tknk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.256Z","lastModified":"2026-12-24T22:35:08.256Z","location":"http://127.0.0.1:43367/scim/v2/Users/e18f40fd-fdc3-475d-9ff5-db5cbf9e8b5e"},"userName":"sp5mcwx09tknk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d081b94-1832-4579-aa16-c6bf5bb4533b","externalId":"sp5mcwx09tknk-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.314Z","lastModified":"2026-12-24T22:35:08.314Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d081b94-1832-4579-aa16-c6bf5bb4533b"},"userName":"sp5mcwx09tknk-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3a413d8-dcd6-4a95-b110-4f1c9b3d4041","externalId":"sp5mcwx09tknk-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.284Z","lastModified":"2026-12-24T22:35:08.284Z","location":"http://127.0.0.1:43367/scim/v2/Users/c3a413d8-dcd6-4a95-b110-4f1c9b3d4041"},"userName":"sp5mcwx09tknk-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-eve.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"filter":"userName sw \"sp5mcwx09tknk\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"sortBy":"userName","sortOrder":"descending"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3a413d8-dcd6-4a95-b110-4f1c9b3d4041","externalId":"sp5mcwx09tknk-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.284Z","lastModified":"2026-12-24T22:35:08.284Z","location":"http://127.0.0.1:43367/scim/v2/Users/c3a413d8-dcd6-4a95-b110-4f1c9b3d4041"},"userName":"sp5mcwx09tknk-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d081b94-1832-4579-aa16-c6bf5bb4533b","externalId":"sp5mcwx09tknk-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.314Z","lastModified":"2026-12-24T22:35:08.314Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d081b94-1832-4579-aa16-c6bf5bb4533b"},"userName":"sp5mcwx09tknk-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e18f40fd-fdc3-475d-9ff5-db5cbf9e8b5e","externalId":"sp5mcwx09tknk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.256Z","lastModified":"2026-12-24T22:35:08.256Z","location":"http://127.0.0.1:43367/scim/v2/Users/e18f40fd-fdc3-475d-9ff5-db5cbf9e8b5e"},"userName":"sp5mcwx09tknk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d65f06d1-9b60-4f57-956d-1590137e25a4","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.352Z","lastModified":"2026-12-24T22:35:08.352Z","location":"http://127.0.0.1:43367/scim/v2/Users/d65f06d1-9b60-4f57-956d-1590137e25a4"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7892ee7-157d-4705-9601-bc3338baa29d","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.308Z","lastModified":"2026-12-24T22:35:08.308Z","location":"http://127.0.0.1:43367/scim/v2/Users/f7892ee7-157d-4705-9601-bc3338baa29d"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxhtwiod","emails":[{"primary":true,"type":"work","value":"sp5mcwxhtwiod-one.mail@example.com"}],"externalId":"sp5mcwxhtwiod-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhtwiod-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25131414-1d7e-47f6-833a-4af29763573d","externalId":"sp5mcwxhtwiod-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.291Z","lastModified":"2026-12-24T22:35:17.291Z","location":"http://127.0.0.1:43367/scim/v2/Users/25131414-1d7e-47f6-833a-4af29763573d"},"userName":"sp5mcwxhtwiod-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-one.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Other Quill sp5mcwxhtwiod","emails":[{"primary":true,"type":"work","value":"sp5mcwxhtwiod-other.mail@example.com"}],"externalId":"sp5mcwxhtwiod-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhtwiod-other@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32bec941-e1eb-4c21-b7f1-806222a8ec09","externalId":"sp5mcwxhtwiod-other-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.307Z","lastModified":"2026-12-24T22:35:17.307Z","location":"http://127.0.0.1:43367/scim/v2/Users/32bec941-e1eb-4c21-b7f1-806222a8ec09"},"userName":"sp5mcwxhtwiod-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-other.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxhtwiod-one@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25131414-1d7e-47f6-833a-4af29763573d","externalId":"sp5mcwxhtwiod-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.291Z","lastModified":"2026-12-24T22:35:17.291Z","location":"http://127.0.0.1:43367/scim/v2/Users/25131414-1d7e-47f6-833a-4af29763573d"},"userName":"sp5mcwxhtwiod-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
